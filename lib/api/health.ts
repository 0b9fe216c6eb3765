import { z } from 'zod';

export const health = z.object({
  status: z.literal('ok'),
  isSaving: z.boolean().describe('False while the database can be read but not written.'),
  release: z.string().describe('Changes when the server is upgraded.'),
});
