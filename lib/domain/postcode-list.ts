export const POSTCODE = /^[\p{L}\p{N}][\p{L}\p{N} -]*$/u;
export const MAX_POSTCODE_LENGTH = 20;
export const LIST_SEPARATOR = /[,;\n\r\t،、，]/;

/** Codes whose end is certain: British and Canadian, Dutch, and those of digits alone. */
const WHOLE_CODE =
  /\b(?:[A-Z]{1,2}\d[A-Z\d]?(?: ?\d[A-Z][A-Z\d])?|\d{4} ?[A-Z]{2}|\d{2,5}-\d{3,4}|\d{4,})\b/g;

/** A space may part two codes or lie inside one, so it parts them only where that is certain. */
function codesIn(piece: string): string[] {
  const tidy = piece.trim().replace(/\s+/g, ' ').toUpperCase();
  const codes = tidy.match(WHOLE_CODE) ?? [];
  return codes.join(' ') === tidy ? codes : [tidy];
}

const keyOf = (code: string): string => code.toUpperCase().replace(/[ -]/g, '');

/**
 * Adds typed or pasted text to a list, each code once. What is no postcode, or finds the list full,
 * comes back as `rest` for a person to put right.
 */
export function addPostcodes(
  list: readonly string[],
  text: string,
  maxCount: number,
): { postcodes: string[]; rest: string } {
  const postcodes = [...list];
  const known = new Set(list.map(keyOf));
  const rest: string[] = [];
  for (const code of text.split(LIST_SEPARATOR).flatMap(codesIn)) {
    if (known.has(keyOf(code))) continue;
    if (POSTCODE.test(code) && code.length <= MAX_POSTCODE_LENGTH && postcodes.length < maxCount) {
      postcodes.push(code);
      known.add(keyOf(code));
    } else rest.push(code);
  }
  return { postcodes, rest: rest.join(', ') };
}
