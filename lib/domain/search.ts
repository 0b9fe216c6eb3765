const MIN_PHONE_DIGITS = 6;

interface Searchable {
  displayNumber: string;
  externalId: string | null;
  customer: { name: string | null; phone: string | null };
  address: { text: string | null };
  items: readonly { name: string }[];
}

/**
 * Lower-case words without accents. Punctuation goes too, so that no search can hold an SQL
 * wildcard and both engines agree with the browser.
 */
export function foldText(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** Starts with the number between hashes, which is what a search for "#12" looks for. */
export function searchTextOf(order: Searchable, internationalPhone?: string | null): string {
  const { customer } = order;
  const phones = [customer.phone, internationalPhone].map((phone) => phone?.replace(/\D/g, ''));
  const words = [order.externalId, customer.name, ...new Set(phones)];
  const rest = [...words, order.address.text, ...order.items.map((item) => item.name)];
  return `#${foldText(order.displayNumber)}# ${foldText(rest.join(' '))}`;
}

function searchTermsOf(query: string): string[] {
  const typed = query.trim();
  if (typed === '') return [];
  const folded = foldText(typed);
  if (folded === '') return typed === '#' ? [] : ['##'];
  return typed.startsWith('#') ? [`#${folded}#`] : folded.split(' ');
}

function significantDigitsOf(phone: string): string {
  return phone.replace('(0)', '').replace(/\D/g, '').replace(/^0+/, '');
}

/**
 * The ways to read a query. An order matches if its search text holds every term of one of them.
 * A phone number is also read without its leading zeros, which its international form lacks.
 */
export function readingsOf(query: string): string[][] {
  const isNumber = /^[\d\s().+/-]+$/.test(query);
  const digits = significantDigitsOf(query);
  const terms = searchTermsOf(query);
  return isNumber && digits.length >= MIN_PHONE_DIGITS ? [terms, [digits]] : [terms];
}

/**
 * Whether a query is a phone number with a country code put before it. This serves the board, which
 * has no international form to search, since parsing numbers would cost every screen a large script.
 */
export function isInternationalFormOf(query: string, phone: string | null): boolean {
  const national = significantDigitsOf(phone ?? '');
  const isInternational = /^\s*(?:\+|00)/.test(query) && national.length >= MIN_PHONE_DIGITS;
  return isInternational && significantDigitsOf(query).endsWith(national);
}

/** Anything shorter is a placeholder, such as "N/A" or "000", that many customers share. */
export function isLikePhone(text: string): boolean {
  return (text.match(/\p{Nd}/gu)?.length ?? 0) >= MIN_PHONE_DIGITS;
}
