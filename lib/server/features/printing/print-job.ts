import { connect } from 'node:net';
import { finished } from 'node:stream/promises';
import type { OrderListDto } from '@/lib/api/order';
import { printerDto } from '@/lib/api/printers';
import { countryOf } from '@/lib/domain/phone-numbers';
import { SECOND_MS } from '@/lib/domain/time';
import type { Printer, Printout } from '../../platform/db/client';
import type { JobKind } from '../../platform/jobs/job-kind';
import { guardedLookup, type Reach } from '../../platform/outside/address-guard';
import { raiseJobNotice } from '../notices/notices';
import { toOrderDto } from '../orders/order-view';
import { paperBytes } from './paper-bytes';
import type { PrintLine } from './paper-text';
import { AUTO_PRINT, TEST_PRINT } from './queue-prints';
import { paperTicketOf, slipFor, type PaperTicket, type Slip } from './slips';
import { testPageLines } from './test-page';
import { ticketLines } from './ticket-lines';

const TIMEOUT_MS = 5 * SECOND_MS;

async function print(printer: Printer, reach: Reach, lines: PrintLine[]): Promise<void> {
  const { host, port } = printer;
  const bytes = await paperBytes(lines, printerDto.parse(printer));
  const socket = connect({ host, port, lookup: guardedLookup(reach, host), timeout: TIMEOUT_MS });
  socket.on('timeout', () => socket.destroy(new Error('The printer did not answer.')));
  // Some printers never close their side, so only our own is waited for.
  await finished(socket.resume().end(bytes), { readable: false });
}

/** Works from the order as it now stands, so a change that was undone in time prints nothing. */
function slipToPrint(
  order: OrderListDto,
  { id, station }: Printer,
  printouts: Printout[],
  isAuto: boolean,
): Slip | null {
  const paperOf = (printout?: Printout): Partial<PaperTicket> | null =>
    (printout?.ticket ?? null) as Partial<PaperTicket> | null;
  const printed = paperOf(printouts.find(({ printerId }) => printerId === id));
  const slip = slipFor(order, station, printed);
  const { state } = paperTicketOf(order, station);
  if (isAuto) return (printed ? slip.heading : state === 'cooking') ? slip : null;

  const isOnPaper = (paper: Partial<PaperTicket> | null): boolean =>
    !!paper && (paper.lines?.some((was) => slip.lines.some((line) => line.id === was.id)) ?? true);
  const heading = state === 'cancelled' ? state : printed?.lines ? slip.heading : null;
  return { ...slip, heading, isCopy: printouts.map(paperOf).some(isOnPaper) };
}

export const printJob: JobKind = {
  // A ticket is of no use ten minutes late, so the cooks are told soon.
  retryDelaysMs: [2 * SECOND_MS, 5 * SECOND_MS],

  async onFailure(change, job) {
    const printer = await change.tx.printer.findUnique({ where: { id: job.targetId } });
    const kind = job.payload === TEST_PRINT ? 'test_print_failed' : 'print_failed';
    await raiseJobNotice(change, job, kind, printer);
  },

  async run({ db, settings }, { targetId, orderId, payload }) {
    const printer = await db.printer.findUnique({
      where: { id: targetId },
      include: { location: true },
    });
    const reach = settings.ALLOW_PRIVATE_ADDRESSES ? 'anywhere' : 'local network';
    if (printer && payload === TEST_PRINT) {
      await print(printer, reach, testPageLines(printerDto.parse(printer)));
      return { isDone: true, note: 'Sent' };
    }

    const row = await db.order.findUnique({
      where: { id: orderId ?? '' },
      include: { printouts: true },
    });
    if (!printer || !row) return { isDone: true, note: 'No longer wanted' };
    const order = toOrderDto(row);
    const slip = slipToPrint(order, printer, row.printouts, payload === AUTO_PRINT);
    if (!slip) return { isDone: true, note: 'No longer wanted' };

    const region = { country: countryOf(printer.location), timeZone: printer.location.timeZone };
    await print(printer, reach, ticketLines(order, slip, printer, region));
    await db.printout.updateMany({
      where: { orderId: order.id, printerId: printer.id },
      data: { ticket: paperTicketOf(order, printer.station) },
    });
    return { isDone: true, note: 'Sent' };
  },
};
