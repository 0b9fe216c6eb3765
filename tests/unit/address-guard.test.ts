import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { guardedLookup, isWithin } from '@/lib/server/platform/outside/address-guard';

// These only call functions: nothing here opens a connection or asks a name server.

test.each([
  ['93.184.216.34', true, true],
  ['2606:2800:220:1::1', true, true],
  ['10.0.0.1', false, true],
  ['172.16.0.1', false, true],
  ['192.168.1.50', false, true],
  ['fd00::1', false, true],
  ['127.0.0.1', false, false],
  ['0.0.0.0', false, false],
  ['::1', false, false],
  ['::ffff:127.0.0.1', false, false],
  ['169.254.1.1', false, false],
  ['fe80::1', false, false],
  ['100.64.0.1', false, false],
  ['64:ff9b::a00:1', false, false],
])('%s: a webhook may reach it, %s; a printer, %s', (address, byWebhook, byPrinter) => {
  expect([
    isWithin('internet', address),
    isWithin('local network', address),
    isWithin('anywhere', address),
  ]).toEqual([byWebhook, byPrinter, true]);
});

test('a name is refused if any address that it resolves to is private', async () => {
  const resolvingTo = (...addresses) =>
    promisify(
      guardedLookup('internet', 'shop.test', (_, __, done) =>
        done(
          null,
          addresses.map((address) => ({ address, family: 4 })),
        ),
      ),
    )('shop.test', {});
  await expect(resolvingTo('93.184.216.34')).resolves.toBe('93.184.216.34');
  await expect(resolvingTo('93.184.216.34', '10.0.0.1')).rejects.toThrow('private address');
});

test('a literal address, which is never looked up, is refused too', () => {
  expect(() => guardedLookup('internet', new URL('http://2130706433/').hostname)).toThrow(
    'private address',
  );
  expect(() => guardedLookup('internet', '[::1]')).toThrow('private address');
});
