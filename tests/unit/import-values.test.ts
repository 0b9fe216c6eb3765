import { expect, test } from 'vitest';
import { decimalMarkIn, readAmount } from '@/lib/server/features/imports/reading/amounts';
import { readClock } from '@/lib/server/features/imports/reading/times';
import { dateOrderIn, readInstant } from '@/lib/domain/written-dates';

test.each([
  '2026-03-21 19:40',
  '2026-03-21T18:40:00.000Z',
  '2026-03-21 20:40:00 +0200',
  '2026/3/21 19.40',
  '21.03.26 19:40',
  '21/03/2026, 7:40 p.m.',
  'Sat 21 Mar 2026 19:40',
  'March 21st, 2026 at 7:40 PM',
  '21 de marzo de 2026 19:40',
  '21-Mar-26 19:40',
  '46102.819444',
  '19:40 21/03/2026',
  '19.40 21.03.2026',
  '7:40 PM, Saturday 21 March 2026',
  '19:40 h del 21 de marzo de 2026',
])('"%s" is 19:40 in Madrid on 21 March', (text) => {
  expect(readInstant(text, 'Europe/Madrid')).toEqual({ instant: '2026-03-21T18:40:00.000Z' });
});

test.each([
  ['2026-03-21', 'no_time'],
  ['21.03.2026', 'no_time'],
  ['30/02/2026 10:00', 'unreadable'],
  ['2026-03-21 25:00', 'unreadable'],
  ['tonight', 'unreadable'],
])('"%s" is refused as %s', (text, fault) => {
  expect(readInstant(text, 'Europe/Madrid')).toEqual({ fault });
});

test('only a day above 12 shows which way round dates are', () => {
  expect(
    ['13/04/2026 10:00', '04/13/2026 10:00', '03/04/2026 10:00', '04/04/2026 10:00'].map(
      dateOrderIn,
    ),
  ).toEqual(['dmy', 'mdy', 'ambiguous', null]);
});

test.each([
  ['9,50 €', 950],
  ['$1,234.50', 123450],
  ['1.234,50', 123450],
  ['1 234,5', 123450],
  ['EUR 9', 900],
  ['9.5000', 950],
  ['(3.00)', -300],
  ['9.999,999', null],
  ['1,2,3', null],
  ['1.22450E+03', 122450],
  ['1.22E+03', null],
  ['9-10', null],
  ['two', null],
])('"%s" is %s cents', (text, cents) => {
  expect(readAmount(text, 'EUR')).toBe(cents);
});

test('"1,250" is ambiguous, except in a currency without decimals', () => {
  expect([decimalMarkIn('1,250', 'KWD'), readAmount('1,250', 'JPY')]).toEqual(['ambiguous', 1250]);
});

test.each([
  ['6:30 PM', '18:30'],
  ['6pm', '18:00'],
  ['18.30', '18:30'],
  ['18h30', '18:30'],
  ['18:30:00', '18:30'],
  ['0.770833333', '18:30'],
  ['18:30-19:00', '18:30'],
  ['6:30 - 7:00 pm', '18:30'],
  ['11:30 AM – 12:30 PM', '11:30'],
  ['11:30-12:30 pm', null],
  ['25:00', null],
  ['ASAP', null],
])('"%s" in a column of times is %s', (text, clock) => {
  expect(readClock(text)).toBe(clock);
});

test.each([
  ['9,50 euros', 'EUR', 'USD'],
  ['9,50 kr.', 'DKK', 'EUR'],
  ['kr 9,50', 'SEK', 'PLN'],
  ['9,50 zł', 'PLN', 'EUR'],
  ['R$ 9,50', 'BRL', 'USD'],
  ['US$9.50', 'USD', 'MXN'],
  ['CA$9.50', 'CAD', 'AUD'],
  ['£9.50', 'GBP', 'EUR'],
])('"%s" is an amount in %s, and not in %s', (text, own, other) => {
  expect([readAmount(text, own), readAmount(text, other)]).toEqual([950, null]);
});

test('a dollar sign that names no one currency is read in the location’s', () => {
  expect([readAmount('RD$9.50', 'DOP'), readAmount('C$9.50', 'CAD')]).toEqual([950, 950]);
});
