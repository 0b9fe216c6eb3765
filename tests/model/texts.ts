import { expect } from 'vitest';
import { TEXT_DELAY_MS } from '@/lib/domain/texts/occasions';
import { queueLateTexts } from '@/lib/server/features/texts/late-texts';
import { workLane } from '@/lib/server/platform/jobs/work-lane';
import { ACCEPTED } from '../support/mock-texts';
import { PEOPLE } from './customers';

async function sendDueTexts({ app, orders }) {
  await queueLateTexts(app);
  for (const id of orders.keys()) await workLane(app, `texts:${id}`);
}

export const TEXT_OPERATIONS = {
  sendTexts: {
    weight: 4,
    run: (evening, { pick }) =>
      evening.step('two servers send texts', async () => {
        const answer = pick([ACCEPTED, ACCEPTED, ACCEPTED, { status: 429 }, { status: 500 }]);
        evening.twilio.answer = () => {
          if (answer.status !== 429) evening.textsSent++;
          return answer;
        };
        evening.clock.advance(TEXT_DELAY_MS);
        await Promise.all([evening, evening].map(sendDueTexts));
      }),
  },
  optOut: {
    weight: 1,
    run: (evening, { pick }) =>
      evening.step('opt out or in', async () => {
        const body = { number: pick(pick(PEOPLE).phones), isOptedOut: pick([true, false]) };
        await evening.send(evening.staff, 'PUT', '/texts/opt-outs', body);
      }),
  },
};

/** An order has one row for an occasion, so a second text would leave the provider's count ahead. */
export async function textsGoOnce({ app, shop, textsSent }) {
  const where = { order: { locationId: shop.location.id }, status: { in: ['sent', 'unknown'] } };
  expect(await app.db.text.count({ where })).toBe(textsSent);
}
