import { z } from 'zod';
import type { Point } from '@/lib/domain/geo';
import { decodePath, type Dialect } from './dialect';

const PRECISION = 5;

const waypoints = z
  .array(
    z
      .object({ location: z.tuple([z.number(), z.number()]) })
      .transform(({ location: [lng, lat] }) => ({ lat, lng })),
  )
  .optional();

const table = z
  .object({
    durations: z.array(z.array(z.number().nullable())),
    sources: waypoints,
    destinations: waypoints,
  })
  .transform(({ durations, sources, destinations }) => ({
    seconds: durations,
    sources,
    targets: destinations,
  }));

const route = z
  .object({ routes: z.array(z.object({ geometry: z.string() })) })
  .transform(({ routes: [best] }) => best && decodePath(best.geometry, PRECISION));

const noRoute = z.object({ code: z.enum(['NoRoute', 'NoSegment', 'NoTable']) });

function coordinates(points: Point[]): string {
  return points.map(({ lat, lng }) => `${lng.toFixed(6)},${lat.toFixed(6)}`).join(';');
}

function indexes(points: Point[], first: number): string {
  return points.map((_, index) => first + index).join(';');
}

/** OSRM ignores the profile in the path: it has the one that its map was prepared with. */
export const osrm: Dialect = {
  matrix: (sources, targets) => ({
    path: `/table/v1/driving/${coordinates([...sources, ...targets])}`,
    query: `sources=${indexes(sources, 0)}&destinations=${indexes(targets, sources.length)}`,
    read: (reply) => table.safeParse(reply).data,
  }),
  route: (from, to) => ({
    path: `/route/v1/driving/${coordinates([from, to])}`,
    query: 'overview=full',
    read: (reply) => route.safeParse(reply).data,
  }),
  isNoRoute: (reply) => noRoute.safeParse(reply).success,
};
