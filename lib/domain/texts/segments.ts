// The default alphabet of GSM 03.38, and its extension table, whose characters take two places.
const BASIC = new Set(
  '@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞÆæßÉ !"#¤%&\'()*+,-./0123456789:;<=>?' +
    '¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà',
);
const EXTENDED = new Set('\f^{}\\[~]|€');

/** Places in a text of one segment, and in each segment of a longer one, which has a header. */
const GSM_7 = { alone: 160, joined: 153 };
const UCS_2 = { alone: 70, joined: 67 };

export interface TextSize {
  segments: number;
  /** The characters that GSM-7 lacks. A single one turns the whole text into UCS-2. */
  costly: string[];
}

function isGsm(character: string): boolean {
  return BASIC.has(character) || EXTENDED.has(character);
}

export function sizeOfText(text: string): TextSize {
  const characters = [...text];
  const costly = [...new Set(characters.filter((character) => !isGsm(character)))];
  const isWide = costly.length > 0;
  const { alone, joined } = isWide ? UCS_2 : GSM_7;
  const widths = characters.map((each) => (!isWide && EXTENDED.has(each) ? 2 : each.length));
  if (widths.reduce((sum, width) => sum + width, 0) <= alone) return { segments: 1, costly };

  // A character of two places is never split between segments.
  let [segments, used] = [1, 0];
  for (const width of widths) {
    if (used + width > joined) [segments, used] = [segments + 1, 0];
    used += width;
  }
  return { segments, costly };
}

/** For what Intl writes: plain spaces, and no accent that would double the price of a text. */
export function inGsm(text: string): string {
  return text.replace(/./gu, (character) =>
    isGsm(character) ? character : character.normalize('NFKD').replace(/\p{M}/gu, ''),
  );
}
