import { lookup } from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';
import { sharedLookup } from './shared-lookup';

/** How far an address that a user entered may lead. Printers live on the local network; the rest do not. */
export type Reach = 'internet' | 'local network' | 'anywhere';

const RANGES: Record<Exclude<Reach, 'anywhere'>, string[]> = {
  internet: ['unicast'],
  'local network': ['unicast', 'private', 'uniqueLocal'],
};

export function isWithin(reach: Reach, address: string): boolean {
  // `process` unwraps an IPv4 address that is written as IPv6.
  return reach === 'anywhere' || RANGES[reach].includes(ipaddr.process(address).range());
}

function outOfReach(host: string): Error {
  return new Error(
    `${host} is a private address. ALLOW_PRIVATE_ADDRESSES=true on the server permits it.`,
  );
}

/**
 * The `lookup` option for a connection to `host`. It judges the addresses that the socket is about
 * to use, so a name cannot resolve one way for the check and another for the connection.
 */
export function guardedLookup(
  reach: Reach,
  host: string,
  resolve: typeof lookup = lookup,
): LookupFunction {
  // Node does not look up a literal address.
  const literal = host.replace(/^\[|]$/g, '');
  if (isIP(literal) && !isWithin(reach, literal)) throw outOfReach(host);

  return (name, options, callback) =>
    sharedLookup(resolve, name, { ...options, all: true }, (error, found) => {
      const first = found?.[0];
      if (error || !first) return callback(error, []);
      if (!found.every(({ address }) => isWithin(reach, address)))
        return callback(outOfReach(name), []);
      return options.all ? callback(null, found) : callback(null, first.address, first.family);
    });
}
