import type { Db } from '../../platform/db/client';
import { HASH_AS_LETTERS, INDEXED_WORDS } from '../../platform/db/postgres-trigrams';
import { spelled, type Clue } from './clues';
import type { Lookup, Place } from './lookup';

/** Compiling would take longer than the query, and a scan would be repeated for every month. */
const PLANNER_SETTINGS = `SELECT set_config('jit', 'off', true), set_config('enable_seqscan', 'off', true)`;

/** The indexed column that has a clue, and how it is written there. Clues hold no wildcards. */
function whereToFind({ kind, letters }: Clue): [column: string, text: string] {
  if (kind === 'alternate') return ['spelling', letters];
  if (kind === 'short' && !letters.includes('#')) return ['spelling', spelled(letters, 'Q')];
  return [INDEXED_WORDS, letters.replaceAll('#', HASH_AS_LETTERS)];
}

/** Goes back through the months that have orders, and stops at the one that fills the limit. */
export async function lookUpInPostgres(db: Db, lookup: Lookup): Promise<Place[]> {
  const { locationId, readings, clues, before, since, limit } = lookup;
  const values = [locationId, before.placedAt, before.id, since ?? '-infinity', limit];
  const parameter = (value: string): string => `$${values.push(value)}`;
  const hasClues = clues.map((all) =>
    all
      .map(whereToFind)
      .map(([column, text]) => `${column} LIKE ${parameter(`%${text}%`)}`)
      .join(' AND '),
  );
  const holds = readings.map((terms) =>
    terms.map((term) => `strpos("searchText", ${parameter(term)}) > 0`).join(' AND '),
  );
  const query = `
    WITH RECURSIVE walk (start, found, ids, times) AS (
      SELECT $2::timestamp + '1 ms', 0::bigint, NULL::text[], NULL::timestamp[]
      UNION ALL
      SELECT date_trunc('month', latest.at), found + matches.count, matches.ids, matches.times
      FROM walk, LATERAL (
        SELECT "placedAt" AS at FROM "Order"
        WHERE "locationId" = $1 AND "placedAt" < start AND "placedAt" >= $4::timestamp
        ORDER BY "placedAt" DESC LIMIT 1
      ) latest, LATERAL (
        SELECT count(*), array_agg("orderId") AS ids, array_agg("placedAt") AS times FROM (
          SELECT "orderId", "placedAt" FROM search_entry
          WHERE "month" @> ARRAY[$1 || ' ' || (date_part('year', at) * 12 + date_part('month', at))::int::text]
            AND (${hasClues.join(' OR ')}) AND (${holds.join(' OR ')})
            AND ("placedAt", "orderId") < ($2, $3) AND "placedAt" >= $4
          ORDER BY "placedAt" DESC, "orderId" DESC LIMIT $5
        ) newest
      ) matches
      WHERE found < $5
    )
    SELECT id, "placedAt" FROM walk, unnest(ids, times) AS place (id, "placedAt")
    ORDER BY "placedAt" DESC, id DESC LIMIT $5`;
  const [, places] = await db.$transaction([
    db.$executeRawUnsafe(PLANNER_SETTINGS),
    db.$queryRawUnsafe<Place[]>(query, ...values),
  ]);
  return places;
}
