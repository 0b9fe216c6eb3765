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
export function searchTextOf(order: Searchable): string {
  const { customer } = order;
  const words = [order.externalId, customer.name, customer.phone?.replace(/\D/g, '')];
  const rest = [...words, order.address.text, ...order.items.map((item) => item.name)];
  return `#${foldText(order.displayNumber)}# ${foldText(rest.join(' '))}`;
}

/** An order matches when its search text holds every one of these. */
export function searchTermsOf(query: string): string[] {
  const typed = query.trim();
  if (typed === '') return [];
  const folded = foldText(typed);
  if (folded === '') return typed === '#' ? [] : ['##'];
  return typed.startsWith('#') ? [`#${folded}#`] : folded.split(' ');
}

/** The last nine digits, which are the same with and without a country code. */
export function phoneKeyOf(phone: string): string | null {
  const digits = phone.replace(/\D/g, '');
  return digits.length < 6 ? null : digits.slice(-9);
}
