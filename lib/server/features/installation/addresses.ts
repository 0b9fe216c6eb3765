import { existsSync } from 'node:fs';
import { networkInterfaces, type NetworkInterfaceInfo } from 'node:os';
import type { ServerAddresses } from '@/lib/api/addresses';
import { isOnLocalNetwork, isOwnComputer } from '@/lib/domain/hosts';
import type { Scope } from '../../platform/context';

const CONTAINER_BRIDGE =
  /^(?:docker|br-[\da-f]{12}|veth(?!ernet)|podman|cni|virbr|lx[cd]br|vEthernet \((?:WSL|Default))/i;
/** What Docker, Docker Desktop and Podman hand out, unless they are told otherwise. */
const CONTAINER_RANGE = /^(?:172\.(?:1[7-9]|2\d|3[01])|192\.168\.65|10\.8[89]|10\.0\.2)\./;
const SELF_ASSIGNED = /^169\.254\./;

interface Machine {
  interfaces: NodeJS.Dict<Pick<NetworkInterfaceInfo, 'address' | 'family' | 'internal'>[]>;
  isContainer: boolean;
}

function thisMachine(): Machine {
  const isContainer = ['/.dockerenv', '/run/.containerenv'].some((mark) => existsSync(mark));
  try {
    return { interfaces: networkInterfaces(), isContainer };
  } catch {
    // A hardened service may be forbidden to list them.
    return { interfaces: {}, isContainer };
  }
}

/** A restaurant's router most often hands out 192.168.x.x. A VPN's address comes last. */
function likelihoodOf(host: string): number {
  return Number(host.startsWith('192.168.')) + Number(isOnLocalNetwork(host));
}

/** The IPv4 addresses on which a server answers, split by whether a tablet could reach them. */
export function hostsOf(
  listensOn: string | undefined,
  { interfaces, isContainer }: Machine = thisMachine(),
): { network: string[]; container: string[] } {
  const isEverywhere = !listensOn || listensOn === '::' || listensOn === '0.0.0.0';
  const hosts = { network: [] as string[], container: [] as string[] };
  for (const [name, entries = []] of Object.entries(interfaces)) {
    for (const { address, family, internal } of entries) {
      if (family !== 'IPv4' || internal || SELF_ASSIGNED.test(address)) continue;
      if (CONTAINER_BRIDGE.test(name) || (isContainer && CONTAINER_RANGE.test(address))) {
        hosts.container.push(address);
      } else if (isEverywhere || address === listensOn) hosts.network.push(address);
    }
  }
  hosts.network.sort((a, b) => likelihoodOf(b) - likelihoodOf(a));
  return hosts;
}

export function getAddresses({ app, baseUrl }: Scope): ServerAddresses {
  const { HOST, PORT } = app.settings;
  const { network, container } = hostsOf(HOST);
  // With PORT=0 the system picks one, and the request came in by it.
  const port = PORT || new URL(baseUrl).port || 80;
  return {
    baseUrl,
    networkUrls: network.map((host) => `http://${host}:${port}`),
    containerHosts: container,
    isLoopbackOnly: HOST === '::1' || (!!HOST && HOST !== '0.0.0.0' && isOwnComputer(HOST)),
  };
}
