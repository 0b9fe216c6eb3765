import { setImmediate as nextTurn } from 'node:timers/promises';
import { HOUR_MS } from '@/lib/domain/time';
import type { Db } from '../../platform/db/client';
import { spelled, trigramsOf, type Clue } from './clues';
import type { Lookup, Place } from './lookup';

// A key is the location's number, the hour of placing and a count: see the migration search_index.
const HOUR = 1n << 24n;
const LOCATION = 1n << 46n;
const LAST_HOUR = Number(LOCATION / HOUR) - 1;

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

function matchesIn(
  db: Db,
  { readings, clues, before, since }: Lookup,
  [from, until]: [bigint, bigint],
  orderBy: string,
  limit: number,
): Promise<Place[]> {
  const holds = readings.map((terms) => terms.map(() => 'instr("searchText", ?)').join(' AND '));
  return db.$queryRawUnsafe(
    `SELECT "orderId" AS id, "placedAt"
     FROM search_trigrams CROSS JOIN search_row ON "key" = search_trigrams.rowid
     WHERE search_trigrams MATCH ?
       AND search_trigrams.rowid >= CAST(? AS INTEGER) AND search_trigrams.rowid < CAST(? AS INTEGER)
       AND (${holds.join(' OR ')}) AND ("placedAt", "orderId") < (?, ?) AND "placedAt" >= ?
     ORDER BY ${orderBy} LIMIT ?`,
    ...[matchFor(clues), from, until, ...readings.flat()],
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

  const [oldest] = await db.$queryRaw<{ placedAt: Date }[]>`
    SELECT "placedAt" FROM search_row WHERE "key" >= ${hourOf(since ?? 0)} ORDER BY "key" LIMIT 1`;
  const floor = oldest ? hourOf(oldest.placedAt) : Infinity;

  const found: Place[] = [];
  for (let until = hourOf(before.placedAt) + HOUR; until > floor; until -= STRETCH) {
    const from = until - STRETCH > floor ? until - STRETCH : BigInt(floor);
    const byKey = 'search_trigrams.rowid DESC';
    found.push(...(await matchesIn(db, lookup, [from, until], byKey, limit - found.length)));
    if (found.length === limit) break;
    await nextTurn();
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
