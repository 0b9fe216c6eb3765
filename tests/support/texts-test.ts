import { TEXT_DELAY_MS } from '@/lib/domain/texts/occasions';
import { queueLateTexts } from '@/lib/server/features/texts/late-texts';
import { connectTwilio } from './mock-texts';
import { drainQueue } from './queue';
import { test as base } from './server-test';

/** Seven in the evening in Madrid. */
const EVENING = '2026-03-04T18:00:00Z';

export const test = base.extend({
  async twilio({ shop, clock }, provide) {
    clock.set(EVENING);
    await provide(await connectTwilio(shop));
  },
  /** Lets time pass, by default a text's delay, and then does what two servers would. */
  async pass({ app, clock }, provide) {
    await provide(async (ms = TEXT_DELAY_MS) => {
      clock.advance(ms);
      await Promise.all([app, app].map(queueLateTexts));
      await drainQueue(app);
    });
  },
});
