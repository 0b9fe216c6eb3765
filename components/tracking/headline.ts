import type { Tracking } from '@/lib/api/tracking';
import type { Formats } from '@/lib/client/formats';
import type { OrderStatus } from '@/lib/domain/order-status';
import type { OrderType } from '@/lib/domain/order-kinds';
import { MINUTE_MS } from '@/lib/domain/time';
import { fill, type Words } from './words';

/** Less than this past the promise is within any estimate's error. */
const LATE_MS = 5 * MINUTE_MS;

export interface Headline {
  title: string;
  time: string | null;
  notes: string[];
}

export function stepName({ steps }: Words, status: OrderStatus, type: OrderType): string {
  if (type === 'COLLECTION' && status === 'READY') return steps.readyToCollect;
  if (status !== 'DELIVERED' || type === 'DELIVERY') return steps[status];
  return type === 'COLLECTION' ? steps.collected : steps.served;
}

function timeOf(words: Words, formats: Formats, order: Tracking): string | null {
  const { status, type, eta, serverTime, failedDelivery } = order;
  const at = (time: string): { time: string } => ({ time: formats.timeFrom(serverTime, time) });
  if (status === 'DELIVERED' && order.finishedAt) return fill(words.doneAt, at(order.finishedAt));
  if (status === 'CANCELLED' || (status === 'READY' && type !== 'DELIVERY')) return null;
  if (order.isDayOnly && order.etaSource !== 'live' && order.etaSource !== 'plan')
    return fill(words.forDay, { day: formats.date(order.promisedAt) });
  if (eta) return fill(type === 'DELIVERY' ? words.arriving : words.readyAbout, at(eta));
  return failedDelivery ? null : fill(words.overdue, at(order.promisedAt));
}

/** What a customer reads first: where the order is, when to expect it, and anything amiss. */
export function headlineOf(words: Words, formats: Formats, order: Tracking): Headline {
  const { status, type, eta, promisedAt, failedDelivery } = order;
  const time = timeOf(words, formats, order);
  const notes = order.hasEarlierStop ? [words.earlierStop] : [];
  if (failedDelivery) {
    const { title, note } = words.failed[failedDelivery];
    const isArranged = eta !== null && failedDelivery !== 'TRYING_AGAIN';
    return { title, time, notes: [isArranged ? words.sendingAgain : note, ...notes] };
  }
  if (order.isLeftAtDoor) notes.push(words.leftAtDoor);
  if (status === 'CANCELLED') notes.push(words.cancelledHelp);
  const isLate = eta && !order.isDayOnly && Date.parse(eta) - Date.parse(promisedAt) > LATE_MS;
  if (time && isLate) notes.push(fill(words.later, { time: formats.time(promisedAt) }));
  return { title: stepName(words, status, type), time, notes };
}
