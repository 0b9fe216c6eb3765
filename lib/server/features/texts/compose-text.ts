import { countryOf } from '@/lib/domain/phone-numbers';
import { LATE_BY_MS, type Occasion } from '@/lib/domain/texts/occasions';
import { DEFAULT_WORDINGS, fillWording } from '@/lib/domain/texts/wording';
import { wordingValues } from '@/lib/domain/texts/wording-values';
import type { Reading } from '../../platform/context';
import type { Order } from '../../platform/db/client';
import type { Texting } from './texting';

export interface Draft {
  order: Order;
  occasion: Occasion;
  /** When the order is now expected. */
  expectedMs: number | null;
}

function timeToGive({ order, occasion, expectedMs }: Draft, now: Date): number | null {
  // Such a promise is a stand-in, until someone has read what the shop sent.
  if (order.unusedDate !== null) return null;
  if (order.isDayOnly) return occasion === 'taken' ? +order.promisedAt : null;
  const isPromiseGood = (expectedMs ?? 0) - +order.promisedAt < LATE_BY_MS;
  const timeMs = occasion === 'taken' && isPromiseGood ? +order.promisedAt : expectedMs;
  return timeMs !== null && timeMs > +now ? timeMs : null;
}

export function composeText(
  { app, location, now }: Reading,
  { language, occasions }: Texting,
  draft: Draft,
): string {
  const { order, occasion } = draft;
  const { PUBLIC_URL } = app.settings;
  const sender = { ...location, country: countryOf(location), language };
  const subject = {
    ...order,
    link: PUBLIC_URL ? `${PUBLIC_URL}/t/${order.trackingToken}` : null,
    expectedMs: timeToGive(draft, now),
  };
  return fillWording(
    occasions[occasion].wording ?? DEFAULT_WORDINGS[language][occasion],
    wordingValues(occasion, sender, subject, +now),
  );
}
