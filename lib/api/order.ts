import { z } from 'zod';
import { MODIFIER_KINDS, ORDER_ALERTS, PAYMENT_METHODS } from '@/lib/domain/order-kinds';
import { ORDER_STATUSES } from '@/lib/domain/order-status';

import { LINE_MARKS, TICKET_CHANGES } from '@/lib/domain/tickets';
import { PLAIN_REPLIES } from './order-fields';
import { CHARGE_KINDS } from '../domain/order-total';
import { REDELIVERIES } from '../domain/failed-delivery';
import { doorstepRecord } from './proof';
import { textDto } from './texts';

const status = z.enum(ORDER_STATUSES);
const time = z.iso.datetime();
const maybeText = z.string().nullable();

const line = z.object({
  id: z.string(),
  sku: maybeText,
  station: maybeText,
  doneAt: time.nullable(),
  mark: z
    .object({ kind: z.enum(LINE_MARKS), version: z.int() })
    .nullable()
    .describe('A change that no cook has acknowledged.'),
  isAfterReady: z
    .boolean()
    .optional()
    .describe('It is not cooked until it is ticked, even if the order is READY.'),
  name: z.string(),
  quantity: z.int(),
  unitPrice: z.int(),
  notes: maybeText,
  modifiers: z.array(
    z.object({ name: z.string(), kind: z.enum(MODIFIER_KINDS), unitPrice: z.int() }),
  ),
});
export type LineDto = z.infer<typeof line>;

export const orderListDto = z
  .object({
    id: z.string(),
    displayNumber: z.string(),
    status,
    version: z.int().describe('Rises with every entry in its history but a text.'),
    seq: z.int().describe('The latest event about this order.'),
    source: z.string(),
    externalId: maybeText,
    ...PLAIN_REPLIES,
    customer: z.object({ name: maybeText, phone: maybeText }),
    address: z.object({
      text: maybeText,
      instructions: maybeText,
      lat: z.number().nullable(),
      lng: z.number().nullable(),
    }),
    businessDay: z.iso.date(),
    placedAt: time,
    promisedAt: time,
    prepMinutes: z.int(),
    travelMinutes: z.int(),
    startAt: time.describe('The promise, less travel and preparation.'),
    releaseAt: time.nullable().describe('Set while a scheduled order is kept from the cooks.'),
    items: z.array(line),
    removedItems: z.array(line).describe('Until a cook has acknowledged them.'),
    ticketChanges: z
      .array(
        z.object({ kind: z.enum(TICKET_CHANGES), version: z.int(), seenAt: z.array(z.string()) }),
      )
      .describe('Changes to the whole ticket, until all its stations have acknowledged them.'),
    charges: z.array(
      z.object({
        label: z.string(),
        amount: z.int(),
        kind: z.enum(CHARGE_KINDS).optional(),
        percent: z.number().optional(),
      }),
    ),
    payment: z.object({ method: z.enum(PAYMENT_METHODS).nullable(), tendered: z.int().nullable() }),
    currency: z.string(),
    total: z.int(),
    tip: z.int().describe('Part of the total, but not of revenue.'),
    amountPaid: z
      .int()
      .nullable()
      .describe('Paid in advance. Null is all of a PREPAID order, and none of any other.'),
    amountDue: z.int().describe('What is to be collected on handing it over, by any method.'),
    isCashSettled: z.boolean().describe('The rider has handed its cash in.'),
    riderId: maybeText,
    riderName: maybeText,
    stopNumber: z.int().nullable().describe('Its place in the rider’s run. Numbers may skip.'),
    trackingUrl: maybeText,
    steps: z
      .array(z.object({ status, at: time, isImplied: z.boolean().optional() }))
      .describe('The statuses it has been through, without the undone ones.'),
    rank: maybeText.describe('Its hand-picked place in its column, as a fractional index.'),
    alert: z.enum(ORDER_ALERTS).nullable().describe('An outside change not yet acknowledged.'),
    alertNote: maybeText,
    cancelReason: maybeText,
    deliveryProblem: maybeText.describe(
      'Why the rider could not deliver it, until someone decides what happens next.',
    ),
    redelivery: z
      .enum(REDELIVERIES)
      .nullable()
      .describe('What was decided about a failed delivery, until the order’s next move.'),
  })
  .meta({ id: 'OrderSummary' });
export type OrderListDto = z.infer<typeof orderListDto>;

export const HISTORY_TYPES = [
  'created',
  'moved',
  'undone',
  'edited',
  'acknowledged',
  'assigned',
  'unassigned',
  'undelivered',
  'trying_again',
  'coming_back',
  'came_back',
  'doorstep',
  'photo',
  'photo_missing',
  'unpaid',
  'settled',
  'unsettled',
  'erased',
  'text',
] as const;

const historyEntry = z.object({
  at: time,
  actor: z.string(),
  type: z.enum(HISTORY_TYPES),
  from: status.optional(),
  to: status.optional(),
  reason: z.string().optional(),
  riderName: z.string().optional(),
  fields: z.array(z.string()).optional().describe('What an edit changed, or a cook acknowledged.'),
  implied: z.array(z.string()).optional().describe('The statuses that a channel’s report skipped.'),
  doorstep: doorstepRecord.optional(),
  text: textDto.optional().describe('A text to the customer, and what became of it.'),
  undone: z.boolean().optional().describe('A later undo took this move back.'),
});
export type HistoryEntryDto = z.infer<typeof historyEntry>;

export const orderDto = orderListDto
  .extend({ history: z.array(historyEntry) })
  .meta({ id: 'Order' });
export type OrderDto = z.infer<typeof orderDto>;

export const orderPage = z.object({ orders: z.array(orderListDto), nextCursor: maybeText });
export type OrderPage = z.infer<typeof orderPage>;

export const searchIndexDto = z.object({
  state: z
    .enum(['ready', 'waiting', 'building', 'unavailable'])
    .describe('Searches find the same in every state, but are slow in a long history until ready.'),
  percent: z.number().int().describe('How much of it has been built.'),
});
export type SearchIndexDto = z.infer<typeof searchIndexDto>;
