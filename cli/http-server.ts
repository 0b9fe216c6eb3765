import { once } from 'node:events';
import type { Server } from 'node:http';
import { SECOND_MS } from '@/lib/domain/time';
import type { Settings } from '@/lib/server/platform/settings';
import { messageOf, StartupError } from '@/lib/server/platform/startup-error';

export const DRAIN_MS = 10 * SECOND_MS;

export async function listen(server: Server, { PORT, HOST }: Settings): Promise<void> {
  try {
    await once(server.listen(PORT, HOST), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const advice: Record<string, string> = {
      EADDRINUSE: `Port ${PORT} is taken: stop the program that uses it, or set PORT to another number.`,
      EACCES: `Port ${PORT} needs special rights: set PORT to a number above 1023.`,
    };
    throw new StartupError(
      advice[code ?? ''] ??
        `Set HOST to an address of this computer, or leave it unset (${messageOf(error)}).`,
    );
  }
}

/** Takes no new requests, and gives those in progress time to finish. */
export async function drain(server: Server): Promise<void> {
  const closed = new Promise((resolve) => server.close(resolve));
  // A client that never pauses would otherwise keep its connection, and the server, alive.
  server.prependListener('request', (_, response) => response.setHeader('Connection', 'close'));
  setInterval(() => server.closeIdleConnections(), 50).unref();
  setTimeout(() => server.closeAllConnections(), DRAIN_MS).unref();
  await closed;
}
