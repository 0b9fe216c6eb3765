import type { LineDto } from '@/lib/api/order';
import { PLAIN_BLANKS, PLAIN_FIELDS, plainValues } from '@/lib/api/order-fields';
import { CHANGED_STAY_MS, FINISHED_STAY_MS } from '@/lib/domain/board-window';
import { foldText, isLikePhone, searchTextOf } from '@/lib/domain/search';
import type { Change } from '../../platform/context';
import type { Order } from '../../platform/db/client';
import { newToken } from '../../platform/ids';
import { recordHistory } from '../orders/change-order';
import { toOrderDto } from '../orders/order-view';
import type { UndoPoint } from '../orders/undo-point';

const NO_DETAILS = {
  customerName: null,
  customerPhone: null,
  phoneKey: null,
  addressText: null,
  addressInstructions: null,
  addressLat: null,
  addressLng: null,
  alertNote: null,
};

/** A shop's free-text option, such as "Message: for Ana", keeps its label and price. */
function withoutFreeText(line: LineDto): LineDto {
  return {
    ...line,
    notes: null,
    modifiers: line.modifiers.map((modifier) => ({
      ...modifier,
      name: modifier.name.replace(/: .*/s, ''),
    })),
  };
}

/** Reports group by the reason for cancelling, so it goes only if it names the customer. */
function namesCustomer(reason: string, { customerName, addressText }: Order): boolean {
  const words = new Set(foldText(reason).split(' '));
  return (
    isLikePhone(reason) ||
    foldText(`${customerName ?? ''} ${addressText ?? ''}`)
      .split(' ')
      .some((word) => word.length > 2 && words.has(word))
  );
}

/** A rider's words about a failed delivery are also kept for an undo to put back. */
async function forgetDeliveryProblems({ tx }: Change, orderId: string): Promise<void> {
  const moves = await tx.historyEntry.findMany({ where: { orderId, from: 'PICKED_UP' } });
  for (const { version, before } of moves) {
    const point = before as UndoPoint | null;
    if (!point?.deliveryProblem) continue;
    await tx.historyEntry.updateMany({
      where: { orderId, version },
      data: { before: { ...point, deliveryProblem: '' } },
    });
  }
}

/** The geocoder's answers for the order go, and all typed searches, as any may have been for it. */
async function forgetLookups({ tx, location }: Change, orderId: string): Promise<void> {
  await tx.addressLookup.deleteMany({
    where: { OR: [orderId, null].map((asker) => ({ locationId: location.id, orderId: asker })) },
  });
}

/** One that is still on the rider's phone is no longer wanted either. */
async function forgetPhoto({ tx }: Change, orderId: string): Promise<void> {
  await tx.proofPhoto.deleteMany({ where: { orderId } });
  await tx.proof.updateMany({
    where: { orderId, photoId: { not: null } },
    data: { photoState: 'deleted' },
  });
}

/** A note on a count explains its difference, so it too goes only if it names the customer. */
async function forgetCountNotes({ tx, location }: Change, row: Order): Promise<void> {
  if (row.settlementId === null) return;
  const entries = await tx.historyEntry.findMany({ where: { orderId: row.id, type: 'settled' } });
  const settlements = await tx.settlement.findMany({
    where: { locationId: location.id, at: { in: entries.map(({ at }) => at) } },
  });
  for (const { id, note } of settlements) {
    if (note && namesCustomer(note, row))
      await tx.settlement.update({ where: { id }, data: { note: null } });
  }
}

/** Goes by the history, because an undo reopens an erased order and staff may write in it again. */
export async function wasErased({ tx }: Change, { id }: Order): Promise<boolean> {
  return (await tx.historyEntry.count({ where: { orderId: id, type: 'erased' } })) > 0;
}

/** Takes the customer out of a finished order and out of every copy of it. Dishes, times and totals stay. */
export async function eraseOrder(change: Change, row: Order): Promise<void> {
  const { tx, location, now } = change;
  const { id: orderId, channelId, externalId } = row;
  const before = toOrderDto(row);
  const stayMs = row.isTicketChanged ? CHANGED_STAY_MS : FINISHED_STAY_MS;
  const isShown = row.alert !== null || +now - Number(row.finishedAt) < stayMs;
  const cancelReason =
    row.cancelReason && namesCustomer(row.cancelReason, row) ? null : row.cancelReason;
  const erased = await tx.order.update({
    where: { id: orderId },
    data: {
      ...NO_DETAILS,
      ...plainValues((name) => (PLAIN_FIELDS[name].isPersonal ? PLAIN_BLANKS : row)[name]),
      cancelReason,
      items: before.items.map(withoutFreeText),
      removedItems: before.removedItems.map(withoutFreeText),
      searchText: searchTextOf({
        ...before,
        customer: { name: null, phone: null },
        address: { text: null },
      }),
      trackingToken: newToken(),
      erasedAt: now,
      version: row.version + 1,
      seq: isShown ? change.nextSeq() : row.seq,
    },
  });
  const data = toOrderDto(erased);

  await tx.historyEntry.updateMany({
    where: { orderId, reason: { not: cancelReason ?? '' } },
    data: { reason: null },
  });
  await forgetDeliveryProblems(change, orderId);
  await tx.printout.deleteMany({ where: { orderId } });
  await tx.text.updateMany({ where: { orderId }, data: { body: null } });
  await forgetLookups(change, orderId);
  await forgetPhoto(change, orderId);
  await forgetCountNotes(change, row);
  await recordHistory(change, erased, { type: 'erased' });
  // Rewritten rather than deleted, which would leave gaps in the log.
  await tx.event.updateMany({
    where: {
      locationId: location.id,
      seq: { lte: row.seq },
      type: 'order',
      data: { startsWith: `{"id":"${orderId}"` },
    },
    data: { data: JSON.stringify(data) },
  });
  for (const job of await tx.job.findMany({ where: { orderId, kind: 'webhook' } })) {
    await tx.job.update({
      where: { id: job.id },
      data: {
        payload: JSON.stringify({
          ...JSON.parse(job.payload),
          data: { ...data, trackingUrl: null },
        }),
      },
    });
  }
  if (channelId && externalId) {
    await tx.channelMessage.updateMany({
      where: { channelId, externalId },
      data: { body: '', note: null },
    });
    await tx.ledgerEntry.updateMany({ where: { channelId, externalId }, data: { digests: {} } });
  }
  if (isShown) change.publish({ type: 'order', data });
}
