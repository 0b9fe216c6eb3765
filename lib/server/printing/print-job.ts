import { connect } from 'node:net';
import { finished } from 'node:stream/promises';
import { SECOND_MS } from '@/lib/domain/time';
import type { Printer } from '../db/client';
import { toOrderDto } from '../orders/order-view';
import { guardedLookup, type Reach } from '../outside/address-guard';
import type { JobKind } from '../queue/job-kind';
import { ticketBytes } from './ticket-bytes';

const TIMEOUT_MS = 5 * SECOND_MS;

async function send({ host, port }: Printer, reach: Reach, bytes: Uint8Array): Promise<void> {
  const socket = connect({ host, port, lookup: guardedLookup(reach, host), timeout: TIMEOUT_MS });
  socket.on('timeout', () => socket.destroy(new Error('The printer did not answer.')));
  // Some printers never close their side, so only our own is waited for.
  await finished(socket.resume().end(bytes), { readable: false });
}

export const printJob: JobKind = {
  // A ticket is of no use ten minutes late, so the cooks are told soon.
  retryDelaysMs: [2 * SECOND_MS, 5 * SECOND_MS],
  failureNotice: 'print_failed',
  targetName: async ({ db }, { targetId }) =>
    (await db.printer.findUnique({ where: { id: targetId } }))?.name,

  async run({ db, settings }, { targetId, orderId, payload }) {
    const printer = await db.printer.findUnique({
      where: { id: targetId },
      include: { location: true },
    });
    const order = await db.order.findUnique({ where: { id: orderId ?? '' } });
    if (!printer || !order || (payload === 'auto' && order.status === 'CANCELLED'))
      return { isDone: true, note: 'No longer wanted' };
    const bytes = ticketBytes(toOrderDto(order), printer, printer.location.timeZone);
    await send(printer, settings.ALLOW_PRIVATE_ADDRESSES ? 'anywhere' : 'local network', bytes);
    return { isDone: true, note: 'Sent' };
  },
};
