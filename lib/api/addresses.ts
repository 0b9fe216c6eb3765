import { z } from 'zod';

export const serverAddresses = z.object({
  baseUrl: z.string().describe('What links start with.'),
  networkUrls: z.array(z.string()).describe('This server on its networks, the likeliest first.'),
  containerHosts: z.array(z.string()).describe('Its addresses that no other device can reach.'),
  isLoopbackOnly: z.boolean().describe('HOST keeps every other device out.'),
});
export type ServerAddresses = z.infer<typeof serverAddresses>;
