import { z } from 'zod';

export const roadPaths = z.object({
  paths: z
    .array(z.array(z.object({ lat: z.number(), lng: z.number() })))
    .describe('Each ends at the pin of a stop, and passes the rider, restaurant or stop before.'),
  isPending: z.boolean().describe('The router is being asked for more.'),
});
export type RoadPaths = z.infer<typeof roadPaths>;
