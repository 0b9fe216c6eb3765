import { DriverAdapterError } from '@prisma/driver-adapter-utils';
import { expect, test } from 'vitest';
import { isUnavailability } from '@/lib/server/platform/db/unavailability';

test.each([
  ['ConnectionClosed', true],
  ['DatabaseNotReachable', true],
  ['SocketTimeout', true],
  ['TableDoesNotExist', false],
])('%s in a COMMIT or a raw statement is an outage: %s', (kind, isOutage) => {
  const driverAdapterError = new DriverAdapterError({ kind });
  expect(isUnavailability(driverAdapterError)).toBe(isOutage);
  expect(isUnavailability({ code: 'P2010', meta: { driverAdapterError } })).toBe(isOutage);
});
