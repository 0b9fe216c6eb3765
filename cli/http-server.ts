import { once } from 'node:events';
import type { IncomingMessage, Server } from 'node:http';
import { CLIENT_ADDRESS_HEADER } from '@/lib/server/http/visit';
import type { Settings } from '@/lib/server/settings';
import { messageOf, StartupError } from '@/lib/server/startup-error';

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

/** Anyone can send X-Forwarded headers, so they count only when a proxy is known to set them. */
export function settleForwarding({ headers, socket }: IncomingMessage, trustProxy: boolean): void {
  if (!trustProxy) {
    for (const name of Object.keys(headers)) {
      if (name.startsWith('x-forwarded-')) Reflect.deleteProperty(headers, name);
    }
  }
  // The last entry is the one that our proxy added.
  const forwarded = String(headers['x-forwarded-for'] ?? '')
    .split(',')
    .at(-1)
    ?.trim();
  headers[CLIENT_ADDRESS_HEADER] = forwarded || socket.remoteAddress;
}
