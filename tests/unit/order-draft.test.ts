import { expect, test } from 'vitest';
import { doubtsAbout } from '@/lib/client/draft-doubts';
import { blankLine, draftOf } from '@/lib/client/order-draft';

const locale = { currency: 'EUR', timeZone: 'Europe/Madrid' };
const now = { ...locale, total: 500, nowMs: Date.parse('2026-03-01T20:00:30+01:00') };
const draft = {
  ...draftOf(null, locale),
  address: '5 High Street',
  lines: [{ ...blankLine(), name: 'Soup', price: '5' }],
};
const discount = (amount) => ({ charges: [{ id: 'a', label: 'Voucher', amount }] });

test.for([
  [{}, []],
  [{ address: ' ' }, ['noAddress']],
  [{ address: '', lines: [blankLine()] }, []],
  [{ address: '', type: 'COLLECTION' }, []],
  [{ promisedAt: '2025-03-01T20:30' }, ['pastPromise']],
  [{ promisedAt: '2026-03-01T20:00' }, []],
  [discount('-5.01'), ['excessDiscount']],
  [discount('-5'), []],
  [{ tendered: '4,99' }, ['shortPayment']],
  [{ tendered: '5' }, []],
  [{ tendered: '4', method: 'CARD' }, []],
])('a draft with %j raises %j', ([fields, doubts]) => {
  expect(doubtsAbout({ ...draft, ...fields }, now)).toEqual(doubts);
});

test('editing a late order raises no doubt about its promise', () => {
  const promisedAt = '2026-03-01T19:00';
  expect(doubtsAbout({ ...draft, promisedAt }, { ...now, earlierPromise: promisedAt })).toEqual([]);
});
