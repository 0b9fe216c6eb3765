import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { must } from './api-client';

export const fixture = (name) => readFileSync(`tests/fixtures/imports/${name}`);

/** Sends a file that must be read, and checks that each of its rows is accounted for once. */
export async function imported(shop, file, query = '', route = '/imports') {
  const result = await must(shop.post(`${route}?${query}`, file));
  const { total, ...fates } = result.rows;
  expect(Object.values(fates).reduce((sum, count) => sum + count)).toBe(total);
  return result;
}

export const previewed = (shop, file, query = '') => imported(shop, file, `dryRun=true&${query}`);
export const importedMenu = (shop, file, query) => imported(shop, file, query, '/menu-imports');
