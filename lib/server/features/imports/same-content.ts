import { createHash } from 'node:crypto';
import type { LineInput, NewOrder } from '@/lib/api/order-input';
import { dishKeyOf } from '@/lib/domain/dish-names';
import { foldText } from '@/lib/domain/search';
import { MINUTE_MS } from '@/lib/domain/time';
import type { Order } from '../../platform/db/client';
import { toOrderDto } from '../orders/order-view';
import { billOf } from './reading/bill';

// Content is compared in a form that does not change when a spreadsheet sorts or saves the file again.

function dishesOf(items: LineInput[], isErased = false): string {
  const lines = items.map(({ name, quantity, unitPrice, notes, modifiers }) => {
    const options = (modifiers ?? []).map(({ kind, name }) => `${kind ?? 'CHOICE'} ${name}`);
    // Erasure takes the notes and part of the options.
    const wishes = isErased ? '' : foldText([notes, ...options].join(' '));
    return [dishKeyOf(name), quantity, unitPrice ?? 0, wishes].join('\t');
  });
  return lines.sort().join('\n');
}

function detailsOf({ customer, address, notes, allergyNote, table }: NewOrder): string[] {
  const phone = customer?.phone?.replace(/\D/g, '').replace(/^0+/, '');
  return [customer?.name, phone, address?.text, notes, allergyNote, table].map((text) =>
    text ? foldText(text) : '',
  );
}

function isSameTime(given: string | null | undefined, stored: string): boolean {
  return !given || Math.abs(Date.parse(given) - Date.parse(stored)) < MINUTE_MS;
}

/** Whether a stored order says all that the file does. Its status may have moved on. */
export function hasSameContent(row: Order, given: NewOrder): boolean {
  const stored = toOrderDto(row);
  const isErased = row.erasedAt !== null;
  const details = detailsOf(stored);
  return (
    stored.total === (given.total ?? billOf(given)) &&
    isSameTime(given.promisedAt, stored.promisedAt) &&
    (!!given.promisedAt || isSameTime(given.placedAt, stored.placedAt)) &&
    dishesOf(stored.items, isErased) === dishesOf(given.items, isErased) &&
    (isErased || detailsOf(given).every((text, index) => !text || text === details[index]))
  );
}

/** The id under which an order with a reused number is stored. It follows from the content, so a retry finds it. */
export function distinctIdOf(order: NewOrder): string {
  const content = [
    dishesOf(order.items),
    detailsOf(order),
    order.promisedAt ?? order.placedAt,
    order.total ?? billOf(order),
  ];
  const digest = createHash('sha256').update(JSON.stringify(content)).digest('hex');
  return `${order.externalId}~${digest.slice(0, 8)}`;
}

/** The id from which `distinctIdOf` may have made this one. */
export function withoutDistinction(externalId: string): string {
  return externalId.replace(/(?:~[0-9a-f]{8})+$/, '');
}
