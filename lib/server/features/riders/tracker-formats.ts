import { z } from 'zod';
import type { PositionDto } from '@/lib/api/riders';

const KNOT_MPS = 0.514444;
const KMH_MPS = 1 / 3.6;
/** As seconds this is the year 5138, so anything larger is milliseconds. */
const MAX_EPOCH_SECONDS = 1e11;

const number = z.union([z.number(), z.string().trim().min(1).transform(Number).pipe(z.number())]);
/** The apps write -1 for "unknown". */
const measure = number.pipe(z.number().min(0).max(1e7)).optional().catch(undefined);

const time = z
  .union([
    number.transform((epoch) => (epoch < MAX_EPOCH_SECONDS ? epoch * 1000 : epoch)),
    // A time without a zone is UTC, whatever zone the server is in.
    z.string().transform((text) => Date.parse(text.replace(/^(\S+)[ T]([\d:.]+)$/, '$1T$2Z'))),
  ])
  .pipe(
    z
      .number()
      .min(0)
      .max(MAX_EPOCH_SECONDS * 1000),
  )
  .optional();

interface Fix extends Omit<PositionDto, 'at'> {
  atMs?: number;
}

const scaled = (value: number | undefined, factor: number): number | undefined =>
  value === undefined ? undefined : Math.round(value * factor * 100) / 100;

const ownTracks = z
  .object({
    _type: z.literal('location'),
    lat: number,
    lon: number,
    tst: time,
    acc: measure,
    vel: measure,
  })
  .transform(({ lat, lon, tst, acc, vel }): Fix => ({
    lat,
    lng: lon,
    atMs: tst,
    accuracyM: acc,
    speedMps: scaled(vel, KMH_MPS),
  }));

const traccarJson = z
  .object({
    location: z.object({
      timestamp: time,
      coords: z.object({ latitude: number, longitude: number, accuracy: measure, speed: measure }),
    }),
  })
  .transform(({ location: { timestamp, coords } }): Fix => ({
    lat: coords.latitude,
    lng: coords.longitude,
    atMs: timestamp,
    accuracyM: coords.accuracy,
    speedMps: coords.speed,
  }));

const osmAnd = z
  .object({ lat: number, lon: number, timestamp: time, accuracy: measure, speed: measure })
  .transform(({ lat, lon, timestamp, accuracy, speed }): Fix => ({
    lat,
    lng: lon,
    atMs: timestamp,
    accuracyM: accuracy,
    speedMps: scaled(speed, KNOT_MPS),
  }));

function jsonIn(body: string): unknown {
  try {
    return JSON.parse(body);
  } catch {
    return undefined;
  }
}

function fieldsIn(query: string, form: string): Record<string, string | undefined> {
  const fields = Object.fromEntries([...new URLSearchParams(query), ...new URLSearchParams(form)]);
  const [lat, lon] = fields.location?.split(',') ?? [];
  return { lat, lon, ...fields };
}

export interface TrackerMessage {
  /** Null for anything that is no usable position. */
  position: PositionDto | null;
  /** OwnTracks wants a JSON list in reply, and Traccar Client nothing. */
  isOwnTracks: boolean;
}

/** Reads OwnTracks' JSON, and Traccar Client's query string, JSON or form. */
export function readTrackerMessage(query: string, body: string, now: Date): TrackerMessage {
  const json = jsonIn(body);
  const isTraccar =
    json === undefined
      ? /(?:^\??|&)(?:id|deviceid|lat|location)=/.test(`${query}&${body}`)
      : z.object({ location: z.object() }).safeParse(json).success;
  const { data } =
    json === undefined
      ? osmAnd.safeParse(fieldsIn(query, body))
      : ownTracks.or(traccarJson).safeParse(json);
  if (!data) return { position: null, isOwnTracks: !isTraccar };
  const { atMs = +now, ...fix } = data;
  return { position: { ...fix, at: new Date(atMs).toISOString() }, isOwnTracks: !isTraccar };
}
