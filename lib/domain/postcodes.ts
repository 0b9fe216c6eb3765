/** British and Canadian codes end, and Dutch ones begin, with a part of fixed length. */
const DISTRICT = /^([A-Z]{1,2}\d[A-Z\d]?)(?:\d[A-Z]{2}|\d[A-Z]\d)$|^(\d{4})[A-Z]{2}$/;
const FULL_BRITISH = /\b[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}\b/i;
const FLAT =
  /(?:\b(?:flat|unit|apt|apartment|suite|block|room|piso|puerta|portal)\b\.?|#) *[\w-]+/gi;
/** Two shorter numbers in a row, as in "10-12", are a house's. */
const MIN_SPLIT_LENGTH = 5;

function wordsOf(text: string): string[] {
  return text.toUpperCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** Everything in an address that could be its postcode, or the district that leads one. */
function candidatesIn(address: string): string[] {
  // A number that opens an address and is followed by a street is the house's.
  const street = address.replace(FLAT, '').replace(/^[\s,]*\d+\s+(?=\p{L}{3}|[NSEW]\b)/iu, '');
  const words = wordsOf(FULL_BRITISH.exec(street)?.[0] ?? street);
  const pairs = words.slice(1).map((word, index) => `${words[index]}${word}`);
  const districts = words.flatMap((word) => DISTRICT.exec(word)?.slice(1) ?? []);
  return [...words, ...districts, ...pairs.filter(({ length }) => length >= MIN_SPLIT_LENGTH)];
}

/** Case and spacing do not count. "E1" covers "E1 6AN", but not "E14 5AB". */
export function hasPostcode(address: string, postcodes: readonly string[]): boolean {
  const candidates = candidatesIn(address);
  return postcodes.some((postcode) => candidates.includes(wordsOf(postcode).join('')));
}
