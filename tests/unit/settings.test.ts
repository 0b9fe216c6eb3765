import { expect, test } from 'vitest';
import { readSettings } from '@/lib/server/platform/settings';

test('blank settings count as unset', () => {
  expect(readSettings({ PORT: '', DATABASE_URL: ' ' })).toMatchObject({ PORT: 3000 });
});

test.each([
  [{ PORT: 'eighty' }, 'Set PORT to a port number, such as 3000.'],
  [{ PORT: '70000' }, 'Set PORT to a port number, such as 3000.'],
  [{ DATABASE_URL: 'mysql://db' }, /^Set DATABASE_URL to a postgresql:\/\/ URL/],
  [{ PUBLIC_URL: 'orders.example.com' }, /^Set PUBLIC_URL to an address such as/],
  [{ TRUST_PROXY: 'perhaps' }, 'Set TRUST_PROXY to true or false.'],
])('%o is refused in one sentence', (env, sentence) => {
  expect(() => readSettings(env)).toThrow(sentence);
});
