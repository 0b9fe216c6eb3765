import type { Logger } from 'pino';
import type { SearchIndexDto } from '@/lib/api/order';
import type { App, Scope } from '../../platform/context';
import type { Tx } from '../../platform/db/client';
import { ensureTrigramIndex } from '../../platform/db/postgres-trigrams';
import type { Site } from '../../platform/site';
import { cluesTo } from './clues';
import { lookUpInPostgres } from './look-up-postgres';
import { lookUpInSqlite } from './look-up-sqlite';
import type { Lookup, Place } from './lookup';

declare module '../../platform/context' {
  interface App {
    /** False on a PostgreSQL that lacks pg_trgm. */
    hasSearchIndex: boolean;
  }
}

/** How many orders are read to learn which words are common. */
const SAMPLE_SIZE = 250;

/** Tells whether the database can index searches, and warns if it cannot. */
export async function prepareSearchIndex({ settings }: Site, log: Logger): Promise<boolean> {
  const refusal = settings.DATABASE_URL && (await ensureTrigramIndex(settings.DATABASE_URL));
  if (refusal) {
    log.warn(
      `Search has no index and is slow in a long history, because pg_trgm cannot be used (${refusal}): have an administrator run CREATE EXTENSION pg_trgm in this database, and restart.`,
    );
  }
  return !refusal;
}

/** How far a location's index has been built. */
export interface Build {
  /** The oldest order that it has not reached, or null if it is complete. */
  nextPlacedAt: Date | null;
  nextId: string | null;
  done: number;
  total: number;
}

/** Undefined until the build has begun. */
export async function buildAt(db: Tx, locationId: string): Promise<Build | undefined> {
  const [build] = await db.$queryRaw<Build[]>`
    SELECT "nextPlacedAt", "nextId", "done", "total" FROM search_location WHERE "locationId" = ${locationId}`;
  return build;
}

/** Orders that arrive during a build are not in its total, so only its end makes it 100. */
export function percentOf({ nextId, done, total }: Build): number {
  return nextId === null ? 100 : Math.min(99, Math.floor((100 * done) / Math.max(total, 1)));
}

export async function getSearchIndex({ app, location }: Scope): Promise<SearchIndexDto> {
  if (!app.hasSearchIndex) return { state: 'unavailable', percent: 0 };
  const build = await buildAt(app.db, location.id);
  if (!build) return { state: 'waiting', percent: 0 };
  return { state: build.nextId === null ? 'ready' : 'building', percent: percentOf(build) };
}

/** The answer is whole only once the location's index is ready. */
export async function lookUp(
  { db, settings }: App,
  asked: Omit<Lookup, 'clues'>,
): Promise<Place[]> {
  const newest = await db.order.findMany({
    where: { locationId: asked.locationId, placedAt: { lte: asked.before.placedAt } },
    select: { searchText: true },
    orderBy: { placedAt: 'desc' },
    take: SAMPLE_SIZE,
  });
  const sample = newest.map(({ searchText }) => searchText);
  const clues = asked.readings.map((terms) => cluesTo(terms, sample));
  return (settings.DATABASE_URL ? lookUpInPostgres : lookUpInSqlite)(db, { ...asked, clues });
}
