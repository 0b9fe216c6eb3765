import { expect, test } from 'vitest';
import { doubtsAbout } from '@/lib/client/draft-doubts';
import { withRegular } from '@/lib/client/draft-customer';
import { blankLine } from '@/lib/client/draft-lines';
import { draftOf } from '@/lib/client/order-draft';

const locale = { currency: 'EUR', timeZone: 'Europe/Madrid' };
const nowMs = Date.parse('2026-03-01T20:00:30+01:00');
const now = {
  ...locale,
  total: 500,
  nowMs,
  soonestMs: nowMs + 1_800_000,
  restaurant: null,
  zones: [],
  openingHours: [{ weekday: 6, opens: '12:00', closes: '23:00' }],
  tax: { percent: 0, isIncluded: true },
  labels: { fee: 'Fee', tax: 'Tax' },
};
const draft = {
  ...draftOf(null, locale),
  address: '5 High Street',
  lines: [{ ...blankLine(), name: 'Soup', price: '5' }],
};
const discount = (amount) => ({ charges: [{ id: 'a', label: 'Voucher', amount }] });

test.for([
  [{}, []],
  [{ address: ' ' }, ['noAddress']],
  [{ address: '', lines: [] }, []],
  [{ address: '', type: 'COLLECTION' }, []],
  [{ promisedAt: '2026-02-22T20:30' }, ['pastPromise']],
  [{ promisedAt: '2026-03-01T23:15' }, ['outsideHours']],
  [{ promisedAt: '2026-03-01T20:00' }, ['tooSoon']],
  [{ promisedAt: '2026-03-01T20:30' }, []],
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
  expect(
    doubtsAbout({ ...draft, promisedAt }, { ...now, original: { ...draft, promisedAt } }),
  ).toEqual([]);
});

const regular = (name, allergyNote) => ({
  name,
  allergyNote,
  address: { text: `${name} Street`, instructions: null, lat: 1, lng: 2 },
});
const blank = draftOf(null, locale);
const ana = withRegular({ ...blank, phone: '1' }, regular('Ana', 'Nuts'));

test('a corrected number takes the wrong regular out again', () => {
  expect(ana).toMatchObject({ name: 'Ana', address: 'Ana Street', allergyNote: 'Nuts' });
  expect(withRegular({ ...ana, phone: '2' }, regular('Bo', null))).toMatchObject({
    name: 'Bo',
    address: 'Bo Street',
    allergyNote: '',
  });
  expect(withRegular({ ...ana, phone: '2' }, null)).toMatchObject({
    name: '',
    address: '',
    allergyNote: '',
  });
});

test('a number corrected after ordering takes the wrong allergies out, and leaves what was added', () => {
  const later = { ...ana, phone: '2', lines: draft.lines, allergyNote: 'Nuts, kiwi' };
  expect(withRegular(later, null)).toMatchObject({ name: '', address: '', allergyNote: 'kiwi' });
  expect(withRegular(later, regular('Bo', 'Sesame')).allergyNote).toBe('kiwi; Sesame');
});

test('what was typed stays, and a known allergy is added to it once', () => {
  const typed = { ...blank, phone: '1', name: 'Annie', allergyNote: 'Peanuts' };
  const filled = withRegular(typed, regular('Ana', 'Nuts'));
  expect(filled).toMatchObject({ name: 'Annie', allergyNote: 'Peanuts; Nuts' });
  expect(withRegular({ ...filled, allergyNote: '' }, regular('Ana', 'Nuts')).allergyNote).toBe('');
});
