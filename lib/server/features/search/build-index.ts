import type { App, Change } from '../../platform/context';
import type { Location } from '../../platform/db/client';
import type { InFlight } from '../../platform/jobs/in-flight';
import { isRefusal } from '../../platform/refusal';
import { changeLocation } from '../../platform/write/change-location';
import { giveWay } from '../../platform/write/give-way';
import { systemScope } from '../../platform/write/scope';
import type { Place } from './lookup';
import { buildAt, percentOf, type Build } from './search-index';

/** A batch holds the location's lock, so it is kept short enough that a move hardly notices. */
export const BATCH_SIZE = 100;
/** A smaller build is over before anyone could read about it. */
const LOGGED_FROM = 1000;
const LOGGED_EVERY_PERCENT = 10;

/** From here on, the database's triggers index each order that is taken or changed. */
async function begin({ tx, location }: Change, total: number): Promise<void> {
  const first = await tx.order.findFirst({
    where: { locationId: location.id },
    orderBy: [{ placedAt: 'asc' }, { id: 'asc' }],
    select: { placedAt: true, id: true },
  });
  await tx.$executeRaw`
    INSERT INTO search_location ("locationId", "nextPlacedAt", "nextId", "total")
    VALUES (${location.id}, ${first?.placedAt ?? null}, ${first?.id ?? null}, ${total})
    ON CONFLICT DO NOTHING`;
}

/**
 * Under the location's lock, so that no text is indexed after its erasure, and two servers take
 * turns. The place commits with the batch, so a restart loses nothing.
 */
async function indexBatch({ tx, location }: Change): Promise<Build | undefined> {
  const build = await buildAt(tx, location.id);
  if (!build?.nextId) return build;
  // Its search texts are about to change, and replacing an entry costs far more than adding one.
  if (location.reindexCursor !== null) return undefined;
  await tx.$executeRaw`
    INSERT INTO search_entry ("orderId", "locationId", "placedAt", "searchText")
    SELECT * FROM (
      SELECT id, "locationId", "placedAt", "searchText" FROM "Order"
      WHERE "locationId" = ${location.id} AND ("placedAt", id) >= (${build.nextPlacedAt}, ${build.nextId})
      ORDER BY "placedAt", id LIMIT ${BATCH_SIZE}
    ) batch
    WHERE (SELECT 1 FROM search_entry WHERE "orderId" = batch.id) IS NULL`;
  const [next] = await tx.$queryRaw<Place[]>`
    SELECT "placedAt", id FROM "Order"
    WHERE "locationId" = ${location.id} AND ("placedAt", id) >= (${build.nextPlacedAt}, ${build.nextId})
    ORDER BY "placedAt", id LIMIT 1 OFFSET ${BATCH_SIZE}`;
  const [nextPlacedAt, nextId] = [next?.placedAt ?? null, next?.id ?? null];
  const done = build.done + BATCH_SIZE;
  await tx.$executeRaw`
    UPDATE search_location SET "nextPlacedAt" = ${nextPlacedAt}, "nextId" = ${nextId}, "done" = ${done}
    WHERE "locationId" = ${location.id}`;
  return { ...build, nextPlacedAt, nextId, done };
}

async function buildIndexOf(app: App, location: Location, stopping?: AbortSignal): Promise<void> {
  const scope = systemScope(app, location);
  if (!(await buildAt(app.db, location.id))) {
    const total = await app.db.order.count({ where: { locationId: location.id } });
    await changeLocation(scope, (change) => begin(change, total));
  }
  for (let loggedStep = -1; !stopping?.aborted; await giveWay()) {
    const build = await changeLocation(scope, indexBatch);
    if (!build || isRefusal(build)) return;
    const percent = percentOf(build);
    const step = Math.floor(percent / LOGGED_EVERY_PERCENT);
    if (step > loggedStep && build.total >= LOGGED_FROM) {
      app.log.info(`The search index of ${location.slug} is ${percent}% built.`);
    }
    loggedStep = step;
    if (build.nextId === null) return;
  }
}

/**
 * Indexes the orders of each location that is new, upgraded or restored. The sample is left out: it
 * is small, and deleting it would take each of its orders out of the index in one transaction.
 */
export async function buildSearchIndex(
  app: App,
  _?: InFlight,
  stopping?: AbortSignal,
): Promise<void> {
  if (!app.hasSearchIndex) return;
  const due = await app.db.$queryRaw<{ id: string }[]>`
    SELECT id FROM "Location"
    WHERE "sampleLanguage" IS NULL
      AND id NOT IN (SELECT "locationId" FROM search_location WHERE "nextId" IS NULL)`;
  for (const { id } of due) {
    const location = await app.db.location.findUnique({ where: { id } });
    if (location && !stopping?.aborted) await buildIndexOf(app, location, stopping);
  }
}
