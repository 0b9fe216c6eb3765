import { must } from '../../../tests/support/api-client';
import { median, rounded, timed } from '../figures';
import { RARE_HITS } from './past-orders';
import type { Restaurant } from './restaurant';

const TARGET_MS = 100;
const TARGET_RATIO = 2;
const ROUNDS = 15;
const PAGE = 50;

/** What is searched for, and how many orders its first page must hold. */
const SEARCHES: [search: string, query: string, expected: number][] = [
  ['A miss', 'nosuchword', 0],
  ['A misspelt common word', 'margerita', 0],
  ['An unknown phone number', '202 555 0999', 0],
  ['A rare hit', 'zbigniew', RARE_HITS],
  ['A rare and a common word', 'zbigniew pizza', RARE_HITS],
  ['A number that each day has', '#417', PAGE],
  ['A word in most orders', 'pizza', PAGE],
  ['Common only in old orders', 'risotto', PAGE],
  ['Common only at another location', 'paella', 0],
  ['Two common words, never together', 'tiramisu espresso', 0],
  ['A common word and two letters', 'pizza zq', 0],
  ['Only short words', '王 明', RARE_HITS],
];

async function search({ reader }: Restaurant, query: string, expected: number): Promise<void> {
  const { orders } = await must(reader.get(`/orders?q=${encodeURIComponent(query)}`));
  if (orders.length !== expected) throw new Error(`"${query}" found ${orders.length} orders`);
}

/** The sizes take turns, so that the machine's moods fall on all alike. */
export async function timeSearches(restaurants: Restaurant[]): Promise<object[]> {
  const rows = [];
  for (const [kind, query, expected] of SEARCHES) {
    const times = restaurants.map((): number[] => []);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, restaurant] of restaurants.entries())
        times[index].push(await timed(() => search(restaurant, query, expected)));
    }
    const medians = times.map(median);
    const ratio = medians.at(-1) / medians[0];
    rows.push({
      kind,
      query,
      ...Object.fromEntries(
        restaurants.map(({ size }, n) => [`ms at ${size}`, rounded(medians[n])]),
      ),
      ratio: rounded(ratio),
      met: medians.at(-1) < TARGET_MS && ratio <= TARGET_RATIO,
    });
  }
  return rows;
}
