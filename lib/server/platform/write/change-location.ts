import type { LoggedEvent } from '@/lib/api/board';
import type { Change, Scope } from '../context';
import type { Prisma } from '../db/client';
import { isRefusal, notFound, type Outcome } from '../refusal';
import { rollBackIfRefused } from './attempt';
import { once, type OnceOptions } from './once';

/**
 * The one write path. Raising the location's counter takes its row lock, which lines up all
 * changes at a location and numbers them without gaps on both engines.
 *
 * If `work` refuses, all that it wrote is rolled back. Only the refusal is kept, for a retry.
 */
export async function changeLocation<T>(
  scope: Scope,
  work: (change: Change) => Outcome<T>,
  options?: OnceOptions,
): Outcome<T> {
  const { app, retry } = scope;
  const locationId = scope.location.id;
  const events: Prisma.EventCreateManyInput[] = [];

  const outcome = await app.db.$transaction(async (tx) => {
    const where = { id: locationId };
    const [location] = await tx.location.updateManyAndReturn({
      where,
      data: { seq: { increment: 1 } },
    });
    if (!location) return notFound('location');

    const now = app.now();
    const nextSeq = (): number => location.seq + events.length;
    const publish = ({ type, data }: LoggedEvent): void => {
      events.push({ locationId, seq: nextSeq(), at: now, type, data: JSON.stringify(data) });
    };
    async function attempt<Part>(part: () => Promise<Part>): Promise<Part> {
      const published = events.length;
      const outcome = await rollBackIfRefused(tx, part);
      if (isRefusal(outcome)) events.length = published;
      return outcome;
    }
    const result = await once({ app, tx, locationId, retry, ...options }, () =>
      attempt(() => work({ ...scope, location, tx, now, nextSeq, publish, attempt })),
    );

    // One by one, because Prisma keeps the plan of a create but compiles every createMany anew.
    for (const data of events) await tx.event.create({ data, select: { seq: true } });
    // The counter was raised for the usual case of one event.
    if (events.length !== 1) await tx.location.updateMany({ where, data: { seq: nextSeq() - 1 } });
    return result;
  });

  if (events.length > 0) app.hub.announce(locationId);
  return outcome;
}
