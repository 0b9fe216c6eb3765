import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { openFont, type Font } from './open-font';

/** Fontsource cuts each family into files by Unicode range, so only those in use are ever read. */
interface FontFile {
  path: string;
  range: RegExp;
  font?: Font;
}

const require = createRequire(import.meta.url);

/** `indexPath` is a family's table of ranges, such as `{ "thai": "U+0E01-0E5B,U+25CC" }`. */
function filesOf(indexPath: string): FontFile[] {
  const folder = dirname(indexPath);
  const ranges: Record<string, string> = JSON.parse(readFileSync(indexPath, 'utf8'));
  return Object.entries(ranges).map(([subset, range]) => {
    const name = `${basename(folder)}-${subset.replace(/[[\]]/g, '')}-wght-normal.woff2`;
    const characters = range.replace(/(?:U\+)?([\da-f]+),?/gi, '\\u{$1}');
    return { path: join(folder, 'files', name), range: new RegExp(`[${characters}]`, 'u') };
  });
}

/** The files in the order in which they are tried. */
function listFiles(): Record<HanStyle, FontFile[]> {
  const alphabets = [
    require.resolve('@fontsource-variable/inter/unicode.json'),
    require.resolve('@fontsource-variable/noto-sans-arabic/unicode.json'),
    require.resolve('@fontsource-variable/noto-sans-hebrew/unicode.json'),
    require.resolve('@fontsource-variable/noto-sans-devanagari/unicode.json'),
    require.resolve('@fontsource-variable/noto-sans-bengali/unicode.json'),
    require.resolve('@fontsource-variable/noto-sans-tamil/unicode.json'),
    require.resolve('@fontsource-variable/noto-sans-thai/unicode.json'),
  ].flatMap(filesOf);
  const chinese = filesOf(require.resolve('@fontsource-variable/noto-sans-sc/unicode.json'));
  const japanese = filesOf(require.resolve('@fontsource-variable/noto-sans-jp/unicode.json'));
  const korean = filesOf(require.resolve('@fontsource-variable/noto-sans-kr/unicode.json'));
  return {
    chinese: [...alphabets, ...chinese, ...japanese, ...korean],
    japanese: [...alphabets, ...japanese, ...chinese, ...korean],
  };
}

let files: ReturnType<typeof listFiles> | undefined;

/** Chinese and Japanese draw some of the characters that they share in different ways. */
export type HanStyle = 'chinese' | 'japanese';

export function hanStyleOf(text: string): HanStyle {
  return /[\p{Script=Hiragana}\p{Script=Katakana}]/u.test(text) ? 'japanese' : 'chinese';
}

/** The first font that has all of these characters, or null. */
export async function fontFor(characters: string, style: HanStyle): Promise<Font | null> {
  files ??= listFiles();
  for (const file of files[style]) {
    if (!file.range.test(characters)) continue;
    file.font ??= await openFont(await readFile(file.path));
    if (file.font.has(characters)) return file.font;
  }
  return null;
}
