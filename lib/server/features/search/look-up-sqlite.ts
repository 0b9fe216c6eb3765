import { setImmediate as nextTurn } from 'node:timers/promises';
import { HOUR_MS } from '@/lib/domain/time';
import type { Db } from '../../platform/db/client';
import { spelled, trigramsOf, type Clue } from './clues';
import type { Lookup, Place } from './lookup';

// A key is the location's number, the hour of placing and a count: see the migration search_index.
const HOUR = 1n << 24n;
const LOCATION = 1n << 46n;
const LAST_HOUR = Number(LOCATION / HOUR) - 1;

type Keys = [from: bigint, until: bigint];

/** One statement searches this much, so that SQLite never keeps a move waiting for long. */
const STRETCH = 180n * 24n * HOUR;

/** As the view search_document writes them. SQLite's upper() changes only a to z. */
function trigramsFor({ kind, letters }: Clue): string[] {
  if (kind === 'short') return [spelled(letters, '_')];
  const upper = (letter: string): string => letter.toUpperCase();
  return trigramsOf(kind === 'run' ? letters : letters.replace(/[a-z]/g, upper));
}

/** Clues hold no quotes, and inside quotes nothing is an operator. */
function matchFor(readings: Clue[][]): string {
  const allOf = (clues: Clue[]): string =>
    [...new Set(clues.flatMap(trigramsFor))].map((trigram) => `"${trigram}"`).join(' AND ');
  return readings.map((clues) => `(${allOf(clues)})`).join(' OR ');
}

const CANDIDATES = `search_trigrams CROSS JOIN search_row ON "key" = search_trigrams.rowid
  WHERE search_trigrams MATCH ?
    AND search_trigrams.rowid >= CAST(? AS INTEGER) AND search_trigrams.rowid < CAST(? AS INTEGER)`;
const BY_KEY = 'search_trigrams.rowid DESC';

/** The last order in a range of keys that has the clues, whether or not it matches. */
async function lastCandidate(db: Db, { clues }: Lookup, keys: Keys): Promise<Date | undefined> {
  const [row] = await db.$queryRawUnsafe<Pick<Place, 'placedAt'>[]>(
    `SELECT "placedAt" FROM ${CANDIDATES} ORDER BY ${BY_KEY} LIMIT 1`,
    ...[matchFor(clues), ...keys],
  );
  return row?.placedAt;
}

function matchesIn(
  db: Db,
  { readings, clues, before, since }: Lookup,
  keys: Keys,
  orderBy: string,
  limit: number,
): Promise<Place[]> {
  const holds = readings.map((terms) => terms.map(() => 'instr("searchText", ?)').join(' AND '));
  return db.$queryRawUnsafe(
    `SELECT "orderId" AS id, "placedAt" FROM ${CANDIDATES}
       AND (${holds.join(' OR ')}) AND ("placedAt", "orderId") < (?, ?) AND "placedAt" >= ?
     ORDER BY ${orderBy} LIMIT ?`,
    ...[matchFor(clues), ...keys, ...readings.flat()],
    ...[before.placedAt, before.id, since ?? '', limit],
  );
}

function newestFirst(a: Place, b: Place): number {
  return +b.placedAt - +a.placedAt || (a.id < b.id ? 1 : -1);
}

export async function lookUpInSqlite(db: Db, lookup: Lookup): Promise<Place[]> {
  const { locationId, before, since, limit } = lookup;
  const [location] = await db.$queryRaw<{ number: number }[]>`
    SELECT "number" FROM search_location WHERE "locationId" = ${locationId}`;
  if (!location) return [];
  const hourOf = (time: Date | number): bigint =>
    BigInt(location.number) * LOCATION +
    BigInt(Math.max(0, Math.min(Math.floor(+time / HOUR_MS), LAST_HOUR))) * HOUR;

  const floor = hourOf(since ?? 0);
  const found: Place[] = [];
  for (let until = hourOf(before.placedAt) + HOUR; found.length < limit; await nextTurn()) {
    // FTS5 reads on past a range's end until it meets a candidate, so empty stretches are skipped.
    const next = await lastCandidate(db, lookup, [floor, until]);
    if (!next) break;
    const end = hourOf(next) + HOUR;
    until = end - STRETCH > floor ? end - STRETCH : floor;
    found.push(...(await matchesIn(db, lookup, [until, end], BY_KEY, limit - found.length)));
  }

  const last = found[limit - 1];
  if (!last) return found.sort(newestFirst);
  // Keys are in no order within an hour, so the limit may have cut off newer orders of the last one.
  const hour = hourOf(last.placedAt);
  const newer = found.filter(({ placedAt }) => hourOf(placedAt) > hour).sort(newestFirst);
  const byPlace = '"placedAt" DESC, "orderId" DESC';
  const rest = await matchesIn(db, lookup, [hour, hour + HOUR], byPlace, limit - newer.length);
  return [...newer, ...rest];
}
