import { getAllCountries } from 'countries-and-timezones';
import { beforeEach, expect, test, vi } from 'vitest';
import { formatsFor } from '@/lib/client/formats';

const NOW = '2026-03-01T23:55:00+01:00';
const EVENING = '2026-03-02T19:05:00Z';

const formatsIn = (language, country) => formatsFor(language, { country, timeZone: 'UTC' });

beforeEach(() => {
  vi.setSystemTime(NOW);
  return () => vi.useRealTimers();
});

test.for([
  ['2026-03-02T00:25:00+01:00', /^00:25$/],
  ['2026-03-02T20:00:00+01:00', /^Mon,? 2 Mar, 20:00$/],
  ['2025-03-01T20:00:00+01:00', /^Sat,? 1 Mar 2025, 20:00$/],
])('%s has as much of its date as the reader needs', ([time, text]) => {
  const formats = formatsFor('en', { country: 'ES', timeZone: 'Europe/Madrid' });
  expect(formats.timeFrom(NOW, time)).toMatch(text);
});

test.for([
  ['en', 'US', /^Mon, Mar 2, 7:05\sPM$/, '7 PM', '3.1 mi'],
  ['en', 'GB', /^Mon,? 2 Mar, 19:05$/, '19:00', '3.1 mi'],
  ['en', 'AU', /^Mon,? 2 Mar, 7:05\spm$/, '7 pm', '5 km'],
  ['en', 'BR', /^Mon,? 2 Mar, 19:05$/, '19:00', '5 km'],
  ['en', null, /^Mon, Mar 2, 19:05$/, '19:00', '5 km'],
  ['es', 'ES', /^lun, 2 mar, 19:05$/, '19:00', '5 km'],
  ['es', 'MX', /^lun,? 2 de mar, 7:05\sp\. ?m\.$/, /^7 p\. ?m\.$/, '5 km'],
  ['es', 'GB', /^lun, 2 mar, 19:05$/, '19:00', '3,1 mi'],
])('%s in %s follows the country', ([language, country, dateTime, hour, distance]) => {
  const formats = formatsIn(language, country);
  expect(formats.dateTime(EVENING)).toMatch(dateTime);
  expect(formats.hour(19)).toMatch(hour);
  expect(formats.distance(5)).toBe(distance);
});

test('a short way is in metres', () => {
  expect([0.304, 0.996].map(formatsIn('en', 'ES').distance)).toEqual(['300 m', '1 km']);
});

test('no country writes midnight as hour 24, or as hour 0 of twelve', () => {
  for (const country of Object.keys(getAllCountries())) {
    for (const language of ['en', 'es']) {
      expect(formatsIn(language, country).time('2026-03-02T00:05Z')).toMatch(/^(00:05$|12:05\sa)/i);
    }
  }
});

test('Spanish writes money as Mexico does in Mexico', () => {
  expect(formatsIn('es', 'MX').money(123_450, 'MXN')).toBe('$1,234.50');
});

test('a calendar day and a weekday do not slip in a zone behind UTC', () => {
  const formats = formatsFor('en', { country: 'US', timeZone: 'America/Los_Angeles' });
  expect([formats.day('2026-03-02'), formats.weekday(0)]).toEqual(['Mon, Mar 2', 'Mon']);
});
