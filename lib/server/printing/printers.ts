import type { OrderListDto } from '@/lib/api/order';
import { printerDto, type NewPrinter, type PrinterDto } from '@/lib/api/printers';
import { isWithCooks, linesAt } from '@/lib/domain/tickets';
import { newId } from '../ids';
import { enqueue } from '../queue/enqueue';
import { notFound, type Outcome } from '../refusal';
import { changeLocation, type Change } from '../write/change-location';
import { changeTopic } from '../write/change-topic';
import type { Scope } from '../write/scope';

export async function listPrinters({ app, location }: Scope): Promise<PrinterDto[]> {
  const rows = await app.db.printer.findMany({
    where: { locationId: location.id },
    orderBy: { name: 'asc' },
  });
  return rows.map((row) => printerDto.parse(row));
}

export function addPrinter(scope: Scope, input: NewPrinter): Outcome<PrinterDto> {
  return changeTopic(scope, 'printers', async ({ tx }) =>
    printerDto.parse(
      await tx.printer.create({ data: { ...input, id: newId(), locationId: scope.location.id } }),
    ),
  );
}

export function replacePrinter(scope: Scope, id: string, input: NewPrinter): Outcome<PrinterDto> {
  return changeTopic(scope, 'printers', async ({ tx }) => {
    const [row] = await tx.printer.updateManyAndReturn({
      where: { id, locationId: scope.location.id },
      data: { station: null, ...input },
    });
    return row ? printerDto.parse(row) : notFound('printer');
  });
}

export function removePrinter(scope: Scope, id: string): Outcome<null> {
  return changeTopic(scope, 'printers', async ({ tx }) => {
    const { count } = await tx.printer.deleteMany({ where: { id, locationId: scope.location.id } });
    return count === 0 ? notFound('printer') : null;
  });
}

export function printOrder(scope: Scope, orderId: string, printerId: string): Outcome<null> {
  return changeLocation(scope, async (change) => {
    const locationId = scope.location.id;
    if (!(await change.tx.order.count({ where: { id: orderId, locationId } })))
      return notFound('order');
    if (!(await change.tx.printer.count({ where: { id: printerId, locationId } })))
      return notFound('printer');
    await enqueue(change, { kind: 'print', targetId: printerId, lane: printerId, orderId });
    return null;
  });
}

/** The server prints, not the screens, and by an id of its own: once, whatever is open or undone. */
export async function queueAutoPrints(
  change: Change,
  before: OrderListDto | null,
  order: OrderListDto,
): Promise<void> {
  const wasWaiting = !before || before.status === 'RECEIVED' || before.releaseAt !== null;
  if (!wasWaiting || !isWithCooks(order)) return;
  for (const { id, station } of await change.tx.printer.findMany({
    where: { locationId: change.location.id, isAuto: true },
  })) {
    if (linesAt(order, station).length === 0) continue;
    await enqueue(change, {
      id: `${id}-${order.id}`,
      kind: 'print',
      targetId: id,
      lane: id,
      orderId: order.id,
      payload: 'auto',
    });
  }
}
