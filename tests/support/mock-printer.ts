import { once } from 'node:events';
import { createServer } from 'node:net';
import { buffer } from 'node:stream/consumers';

/** A network printer on loopback. Each connection is one job. */
export async function mockPrinter() {
  const jobs = [];
  const server = createServer(async (socket) => jobs.push(await buffer(socket))).unref();
  const switchOn = (port) => once(server.listen(port, '127.0.0.1'), 'listening');
  await switchOn(0);
  const { port } = server.address();
  return {
    jobs,
    address: { host: '127.0.0.1', port },
    switchOn: () => switchOn(port),
    switchOff: () => server.close(),
  };
}
