import { expect, test } from 'vitest';
import { isOwnComputer } from '@/lib/domain/hosts';
import { hostsOf } from '@/lib/server/features/installation/addresses';

const isOwn = (host) => isOwnComputer(new URL(`http://${host}`).hostname);
const machine = (addresses, isContainer = false) => ({
  isContainer,
  interfaces: Object.fromEntries(
    Object.entries(addresses).map(([name, address]) => [
      name,
      [{ address, family: 'IPv4', internal: name === 'lo' }],
    ]),
  ),
});

test('names for the computer itself are told from names that only look like them', () => {
  const own = ['localhost', 'app.localhost', '127.0.1.1', '0.0.0.0', '[::1]', '[::ffff:127.0.0.1]'];
  expect(own.filter(isOwn)).toEqual(own);
  expect(['localhost.example.com', '127.example.com', '192.168.1.20'].filter(isOwn)).toEqual([]);
});

test('the restaurant’s network is offered first, and a container’s never', () => {
  const office = machine({
    lo: '127.0.0.1',
    vpn: '100.64.0.7',
    docker0: '172.17.0.1',
    wlan0: '192.168.1.20',
  });
  expect(hostsOf(undefined, office)).toEqual({
    network: ['192.168.1.20', '100.64.0.7'],
    container: ['172.17.0.1'],
  });
  expect(hostsOf('127.0.0.1', office).network).toEqual([]);
  expect(hostsOf('::', machine({ eth0: '172.18.0.2' }, true))).toEqual({
    network: [],
    container: ['172.18.0.2'],
  });
  expect(hostsOf('::', machine({ eth0: '172.18.0.2' })).network).toEqual(['172.18.0.2']);
});
