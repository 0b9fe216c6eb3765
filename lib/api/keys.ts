import { z } from 'zod';
import { KEY_ROLES, ROLES } from '@/lib/domain/roles';
import * as field from './fields';

export const keyDto = z.object({
  id: z.string(),
  name: z.string(),
  role: z.enum(ROLES),
  hint: z.string().describe('The last four characters.'),
  createdAt: z.iso.datetime(),
});
export type KeyDto = z.infer<typeof keyDto>;

export const keyList = z.object({ keys: z.array(keyDto) });

export const newKey = z.object({ name: field.name, role: z.enum(KEY_ROLES) });
export type NewKey = z.infer<typeof newKey>;

export const issuedKey = keyDto.extend({ key: z.string().describe('Shown this once.') });
export type IssuedKey = z.infer<typeof issuedKey>;
