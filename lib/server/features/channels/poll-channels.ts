import { DAY_MS, MINUTE_MS, SECOND_MS } from '@/lib/domain/time';
import type { App } from '../../platform/context';
import type { Channel, Location } from '../../platform/db/client';
import { startOnce, type InFlight } from '../../platform/jobs/in-flight';
import { changeLocation } from '../../platform/write/change-location';
import { raiseNotice } from '../notices/notices';
import { adapterOf, connectionOf } from './adapters';
import { channelScope } from './channel-scope';
import { POLLED, takeFetchedOrder } from './intake';
import { findingFor, inEnglish, ShopFault } from './findings';
import { watchWebhooks } from './watch-webhooks';
import { readMessage } from './read-message';

const POLL_EVERY_MS = 30 * SECOND_MS;
/** Covers a shop whose clock is behind ours. What comes twice is known by its digest. */
const OVERLAP_MS = 5 * MINUTE_MS;
/** One failed poll is no news. After this long without a good one, orders may be waiting unseen. */
const WORRY_AFTER_MS = 3 * MINUTE_MS;
/** Longer than one page may take. If its server dies, a poll is due again after this. */
const LEASE_MS = MINUTE_MS;
const BACKLOG_MS = 30 * DAY_MS;

type Polled = Channel & { location: Location };

/** Finds the channel for as long as neither another server nor an edit has moved its next poll. */
type Lease = Pick<Channel, 'id' | 'nextPollAt'>;

/** Takes or extends the lease by putting the next poll off. False if it is no longer ours. */
async function renew({ db, now }: App, lease: Lease): Promise<boolean> {
  const nextPollAt = new Date(+now() + LEASE_MS);
  const { count } = await db.channel.updateMany({ where: lease, data: { nextPollAt } });
  if (count === 1) lease.nextPollAt = nextPollAt;
  return count === 1;
}

function isForLater({ now }: App, channel: Polled, order: unknown): boolean {
  const read = readMessage(channel.location, channel, {
    topic: POLLED,
    body: JSON.stringify(order),
    at: now(),
  });
  const { promisedAt, unusedDate } = ('report' in read && read.report.order) || {};
  return promisedAt ? Date.parse(promisedAt) > +now() : !!unusedDate;
}

/** What has changed and, just after the channel was set up or edited, orders for later that it took before. */
async function* pagesToRead(app: App, channel: Polled): AsyncIterable<unknown[]> {
  const [{ poll, backlog }, connection] = [adapterOf(channel), connectionOf(app, channel)];
  if (!poll || !connection) return;
  yield* poll(app, connection, new Date(+channel.polledTo - OVERLAP_MS));
  if (!backlog || channel.webhooksCheckedAt) return;
  for await (const orders of backlog(app, connection, new Date(+app.now() - BACKLOG_MS))) {
    yield orders.filter((order) => isForLater(app, channel, order));
  }
}

/** False if it was cut short, because another server or an edit has taken the poll over. */
async function fetchChanges(app: App, channel: Polled, lease: Lease): Promise<boolean> {
  for await (const orders of pagesToRead(app, channel)) {
    for (const order of orders) await takeFetchedOrder(app, channel, order);
    if (!(await renew(app, lease))) return false;
  }
  return true;
}

async function noteFailure(app: App, channel: Polled, lease: Lease, error: unknown): Promise<void> {
  const pollFinding = findingFor(error);
  const waitMs = Math.max(POLL_EVERY_MS, error instanceof ShopFault ? error.retryAfterMs : 0);
  await changeLocation(channelScope(app, channel.location, channel), async (change) => {
    const isWorrying =
      channel.pollError !== null && +change.now - +channel.polledTo > WORRY_AFTER_MS;
    const { count } = await change.tx.channel.updateMany({
      where: lease,
      data: {
        pollFinding,
        pollError: inEnglish(pollFinding),
        nextPollAt: new Date(+change.now + waitMs),
        isPollFailureShown: isWorrying || channel.isPollFailureShown,
      },
    });
    if (count === 1 && isWorrying && !channel.isPollFailureShown) {
      await raiseNotice(change, { kind: 'poll_failed', subject: channel.name });
    }
  });
}

async function poll(app: App, channel: Polled): Promise<void> {
  const { db, now } = app;
  const startedAt = now();
  const lease: Lease = { id: channel.id, nextPollAt: channel.nextPollAt };
  if (!(await renew(app, lease))) return;

  try {
    if (!(await fetchChanges(app, channel, lease))) return;
  } catch (error) {
    return noteFailure(app, channel, lease, error);
  }
  await watchWebhooks(app, channel);
  await db.channel.updateMany({
    where: lease,
    data: {
      polledTo: startedAt,
      nextPollAt: new Date(+startedAt + POLL_EVERY_MS),
      pollError: null,
      isPollFailureShown: false,
    },
  });
}

/** Serves a restaurant that has no public address, and catches webhooks that never came. */
export async function startDuePolls(app: App, polls: InFlight): Promise<void> {
  const due = await app.db.channel.findMany({
    where: { apiUrl: { not: null }, apiKey: { not: null }, nextPollAt: { lte: app.now() } },
    include: { location: true },
  });
  for (const channel of due)
    startOnce(app, polls, { id: channel.id, doing: 'polling a shop' }, () => poll(app, channel));
}

/** Polls the shops that are due, and waits for them all. */
export async function pollChannels(app: App): Promise<void> {
  const polls: InFlight = new Map();
  await startDuePolls(app, polls);
  await Promise.all(polls.values());
}
