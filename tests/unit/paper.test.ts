import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CODE_PAGES } from '@/lib/domain/code-pages';
import { MAX_PICTURE_ROWS, paperBytes } from '@/lib/server/features/printing/paper-bytes';
import { isolated } from '@/lib/server/features/printing/paper-text';
import { wordsOf } from '@/lib/server/features/printing/pictures/words';
import { picturesOf, readPaper, textOf } from '../support/read-paper';

const PRINTER = { paperMm: 58, language: 'en', codePage: 'cp437' };
const print = async (lines, printer) =>
  readPaper(await paperBytes(lines, { ...PRINTER, ...printer }));
const draw = async (text) => picturesOf(await print([{ text }], { codePage: 'pictures' }));

/** The width of each stretch of ink between white columns, from left to right. */
function inkWidths(dots) {
  const columns = dots[0].map((_, x) => (dots.some((row) => row[x]) ? '#' : ' ')).join('');
  return columns.match(/#+/g).map(({ length }) => length);
}

/** `W` for each wide letter and `n` for each narrow one, from left to right. */
const shapesOf = (dots) =>
  inkWidths(dots)
    .map((width) => (width > 10 ? 'W' : 'n'))
    .join('');

test.for([
  ['Latin', 'Łódź, Işık, Ărmaș, Őrség, Þórður, ẹ́kọ, Əli'],
  ['Vietnamese', 'Dị ứng đậu phộng'.normalize('NFD')],
  ['Greek', 'Αλλεργία στα φιστίκια'],
  ['Cyrillic', 'Аллергия, їжа, қазақ'],
  ['Arabic', 'حساسية من الفول، نمی\u200cخواهم، ٹھیک ہے ١٢٣'],
  ['Hebrew', 'אַלֶּרְגִּיָה לבוטנים ₪'],
  ['Devanagari', 'मूँगफली से एलर्जी ₹'],
  ['Bengali', 'চিনাবাদামে অ্যালার্জি।'],
  ['Tamil', 'வேர்க்கடலை ஒவ்வாமை'],
  ['Thai', 'แพ้ถั่วลิสง น้ำ ฿'],
  ['Chinese', '对花生过敏，對蝦過敏。'],
  ['Japanese', '鯵とえびアレルギー、ｶﾂ丼'],
  ['Korean', '땅콩 알레르기 ₩'],
])('%s goes as a picture, with no glyph missing', async ([, text]) => {
  const rows = await print([{ text }]);
  expect(textOf(rows)).toBe('');
  expect(inkWidths(picturesOf(rows)[0]).length).toBeGreaterThan(2);
});

test('Hebrew reads from the right, and Latin within it from the left', async () => {
  // ש and W are wide. ו and l are narrow.
  expect(shapesOf((await draw('ש ו ו'))[0])).toBe('nnW');
  expect(shapesOf((await draw('ש ש W l l ו'))[0])).toBe('nWnnWW');
  expect(shapesOf((await draw('W l ש ו ו W'))[0])).toBe('WnnnWW');
});

test('a long right-to-left note begins on its first row, at the right', async () => {
  const rows = await draw(`ש ${'ו '.repeat(40)}`);
  expect(rows.map(shapesOf).join(' ')).toMatch(/^n+W( n+)+$/);
});

test('users’ text cannot turn the words round it', async () => {
  const [dots] = await draw(`${isolated('ש\u2069\u202e')} l W W`);
  expect(shapesOf(dots)).toBe('WnWW');
});

test('Arabic letters join, unless a non-joiner parts them', async () => {
  expect(inkWidths((await draw('سمسم'))[0])).toHaveLength(1);
  expect(inkWidths((await draw('سم\u200cسم'))[0])).toHaveLength(2);
});

test('an Indic vowel sign goes before its consonant, and a conjunct is one letter', async () => {
  const widths = async (text) => inkWidths((await draw(text))[0]);
  const [[ka], withVowel] = [await widths('க'), await widths('கெ')];
  expect(withVowel).toHaveLength(2);
  expect(Math.abs(withVowel[1] - ka)).toBeLessThan(Math.abs(withVowel[0] - ka));
  expect((await widths('क्ष'))[0]).toBeLessThan(1.2 * (await widths('क'))[0]);
});

test.for([
  ['不要花生，谢谢（过敏）', '不要|花生，|谢谢|（过敏）'],
  ['ไม่ใส่ผักชี', 'ไม่|ใส่|ผักชี'],
  ['no nuts, "really" 3.50', 'no |nuts, |"really" |3.50'],
])('%s wraps only between words', ([text, words]) => {
  expect(wordsOf(text).map(({ start, end }) => text.slice(start, end))).toEqual(words.split('|'));
});

test.for(['口', 'Ш', 'ש'])('wrapping a run of %s loses no letter', async (letter) => {
  const rows = await draw(letter.repeat(100));
  expect(rows.flatMap(inkWidths)).toHaveLength(100);
});

test.for([
  ['en', 'READ THE SCREEN'],
  ['es', 'MIRA LA PANTALLA'],
])('a missing glyph says loudly, in %s, to read the screen', async ([language, text]) => {
  const rows = await print([{ text: 'Burger' }, { text: 'No 🥜, ለውዝ' }], { language });
  const warning = { text, isInverted: true, isLarge: true };
  expect(rows[0]).toEqual(warning);
  expect(rows.filter((row) => row.text === text)).toEqual([warning, warning]);
  expect(rows).toContainEqual({ text: 'Burger', isInverted: false, isLarge: false });
  expect(picturesOf(rows)).toHaveLength(1);
});

test('a style ends with its line', async () => {
  const loud = { text: 'COPY', isInverted: true, isLarge: true };
  const plain = { text: 'Burger', isInverted: false, isLarge: false };
  expect(await print([loud, plain, loud])).toEqual([loud, plain, loud]);
});

test('a dish whose name has no visible letter keeps its quantity', async () => {
  const rows = await print([{ quantity: '2x', text: isolated('\u200b') }], {
    codePage: 'pictures',
  });
  expect(picturesOf(rows).map(shapesOf)).toEqual([expect.stringMatching(/^W+$/)]);
});

test('a ticket with too many pictures stops, and says so', async () => {
  const rows = await print(Array(MAX_PICTURE_ROWS + 1).fill({ text: '一' }));
  expect(picturesOf(rows)).toHaveLength(MAX_PICTURE_ROWS);
  expect(textOf(rows)).toMatch(/^READ THE SCREEN\nThis ticket is too long/);
});

test('other work gets a turn for each row of a picture', async () => {
  await draw('口');
  let turns = 0;
  const count = () => (timer = setImmediate(count, turns++));
  let timer = setImmediate(count);
  const rows = await draw('口'.repeat(500));
  clearImmediate(timer);
  expect(turns).toBeGreaterThanOrEqual(rows.length);
});

test('any text is printed as itself or as a picture, and is never a command', async () => {
  const unit = fc.oneof(
    fc.constantFrom(...'←►¶§↔⌂p €éłжλ?\x1b\x10\x14\u200d\u00ad'),
    fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }),
  );
  const texts = fc.string({ unit, maxLength: 4 });
  const property = fc.asyncProperty(
    texts,
    fc.constantFrom(...CODE_PAGES),
    async (note, codePage) => {
      const bytes = await paperBytes([{ text: `<${note}>` }], { ...PRINTER, codePage });
      const rows = readPaper(bytes);
      const letters = (text) => text.normalize().replace(/[\s\p{Cc}\p{DI}]/gu, '');
      if (picturesOf(rows).length === 0) expect(letters(textOf(rows))).toBe(letters(`<${note}>`));
      else expect(textOf(rows)).not.toContain('<');
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

test('the dots of a picture never spell a real-time command', async () => {
  const text = String.fromCodePoint(...Array.from({ length: 2000 }, (_, at) => 0x4e00 + at * 7));
  const bytes = await paperBytes([{ text }], PRINTER);
  expect(['\x10\x04', '\x10\x05', '\x10\x14'].filter((pair) => bytes.includes(pair))).toEqual([]);
});
