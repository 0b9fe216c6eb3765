import { expect, test } from 'vitest';
import { LANGUAGES } from '@/lib/domain/languages';
import { OCCASIONS } from '@/lib/domain/texts/occasions';
import { sizeOfText } from '@/lib/domain/texts/segments';
import { DEFAULT_WORDINGS, faultOfWording, fillWording } from '@/lib/domain/texts/wording';
import { wordingValues } from '@/lib/domain/texts/wording-values';

const NOW_MS = Date.parse('2026-03-04T18:00:00Z');
const SENDER = { name: 'Casa Test', phone: '910 000 000', timeZone: 'UTC', dayStartsAt: '04:00' };
const SUBJECT = {
  displayNumber: '142',
  customerName: 'Ana',
  link: `https://orders.example.com/t/${'x'.repeat(32)}`,
  expectedMs: NOW_MS,
  isDayOnly: false,
};

function textOf(occasion, sender, subject) {
  const values = wordingValues(
    occasion,
    { ...SENDER, ...sender },
    { ...SUBJECT, ...subject },
    NOW_MS,
  );
  return fillWording(DEFAULT_WORDINGS[sender.language][occasion], values);
}

test.for([
  ['160 plain letters', 'a'.repeat(160), 1],
  ['161', 'a'.repeat(161), 2],
  ['306', 'a'.repeat(306), 2],
  ['307', 'a'.repeat(307), 3],
  ['80 euro signs', '€'.repeat(80), 1],
  ['81', '€'.repeat(81), 2],
  ['a euro sign across the seam', `${'a'.repeat(152)}€${'a'.repeat(152)}`, 3],
  ['70 with an á', `á${'€'.repeat(69)}`, 1],
  ['71', `á${'a'.repeat(70)}`, 2],
  ['35 emoji', '🍕'.repeat(35), 1],
  ['67, which cannot be split', '🍕'.repeat(67), 3],
])('segments are counted for %s', ([, text, segments]) => {
  expect(sizeOfText(text).segments).toBe(segments);
});

test('the characters that make a text dear are named', () => {
  expect(sizeOfText('¿Qué año? Sí, aquí está’').costly).toEqual(['í', 'á', '’']);
});

test('every default is one GSM-7 segment with its link, in any clock and on any day', () => {
  for (const language of LANGUAGES)
    for (const occasion of OCCASIONS) {
      expect(faultOfWording(DEFAULT_WORDINGS[language][occasion])).toBeNull();
      for (const country of ['ES', 'US', 'MX', 'CO', 'GB', null])
        for (let days = 0; days < (occasion === 'taken' ? 365 : 1); days += 11) {
          const text = textOf(
            occasion,
            { language, country },
            { expectedMs: NOW_MS + days * 86_400_000 },
          );
          expect(sizeOfText(text), text).toEqual({ segments: 1, costly: [] });
          expect(text).not.toContain('..');
        }
    }
});

test('the defaults read whole with no link, time or phone', () => {
  const bare = (occasion) =>
    textOf(
      occasion,
      { language: 'en', country: 'US', phone: null },
      { link: null, expectedMs: null },
    );
  expect(OCCASIONS.map(bare)).toEqual([
    'Casa Test: we have your order 142.',
    'Casa Test: your order 142 is on its way.',
    'Casa Test: your order 142 is ready to collect.',
    'Casa Test: sorry, your order 142 is running late.',
    'Casa Test: your order 142 has been cancelled.',
  ]);
});

test('a missing name leaves no gap, and a long one is cut', () => {
  const greet = (customerName) =>
    fillWording(
      'Hi {name}, thanks',
      wordingValues('ready', { ...SENDER, language: 'en' }, { ...SUBJECT, customerName }, NOW_MS),
    );
  expect([null, 'x'.repeat(200)].map(greet)).toEqual([
    'Hi, thanks',
    `Hi ${'x'.repeat(24)}, thanks`,
  ]);
});

test.for([
  ['Hi {nombre}', 'placeholder'],
  ['Hi {name', 'placeholder'],
  ['Hi [{name}', 'brackets'],
  ['Hi [a [{name}]]', 'brackets'],
  ['[Hi {name}] {link}', 'empty'],
  ['', 'empty'],
])('the wording "%s" is refused', ([wording, fault]) => {
  expect(faultOfWording(wording)).toBe(fault);
});
