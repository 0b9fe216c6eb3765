import { z } from 'zod';
import type { Point } from '@/lib/domain/geo';
import { decodePath, type Dialect } from './dialect';

const PRECISION = 6;

/** Some versions nest these lists in another. Their times are good all the same. */
const locations = z
  .array(
    z.object({ lat: z.number(), lon: z.number() }).transform(({ lat, lon }) => ({ lat, lng: lon })),
  )
  .optional()
  .catch(undefined);

const matrix = z
  .object({
    sources_to_targets: z.array(z.array(z.object({ time: z.number().nullable() }).nullable())),
    sources: locations,
    targets: locations,
  })
  .transform(({ sources_to_targets: rows, sources, targets }) => ({
    seconds: rows.map((row) => row.map((cell) => cell?.time ?? null)),
    sources,
    targets,
  }));

const route = z
  .object({ trip: z.object({ legs: z.array(z.object({ shape: z.string() })).min(1) }) })
  .transform(({ trip }) => trip.legs.flatMap(({ shape }) => decodePath(shape, PRECISION)));

/** Too far apart, in unconnected regions, no road nearby, unreachable, and no path. */
const noRoute = z.object({ error_code: z.literal([154, 170, 171, 441, 442]) });

const toLocation = ({ lat, lng }: Point): object => ({ lat, lon: lng });

export const valhalla: Dialect = {
  matrix: (sources, targets, { ROUTING_VEHICLE }) => ({
    path: '/sources_to_targets',
    body: {
      sources: sources.map(toLocation),
      targets: targets.map(toLocation),
      costing: ROUTING_VEHICLE,
    },
    read: (reply) => matrix.safeParse(reply).data,
  }),
  route: (from, to, { ROUTING_VEHICLE }) => ({
    path: '/route',
    body: {
      locations: [from, to].map(toLocation),
      costing: ROUTING_VEHICLE,
      directions_type: 'none',
    },
    read: (reply) => route.safeParse(reply).data,
  }),
  isNoRoute: (reply) => noRoute.safeParse(reply).success,
};
