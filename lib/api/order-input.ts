import { z } from 'zod';
import { RANK_PATTERN } from '@/lib/domain/column-order';
import { MODIFIER_KINDS, ORDER_TYPES, PAYMENT_METHODS, PRIORITIES } from '@/lib/domain/order-kinds';
import { ORDER_STATUSES } from '@/lib/domain/order-status';
import { STAGES } from '@/lib/domain/stages';
import * as field from './fields';
import {
  MAX_CHARGES,
  MAX_MODIFIERS,
  MAX_MOVES,
  MAX_NAME_LENGTH,
  MAX_NOTE_LENGTH,
  MAX_ORDER_LINES,
  MAX_PAGE_SIZE,
  MAX_QUANTITY,
} from './limits';
import { CHARGE_KINDS } from '../domain/order-total';

const status = z.enum(ORDER_STATUSES);

const modifier = z.object({
  name: field.name,
  kind: z.enum(MODIFIER_KINDS).nullish().describe('CHOICE if left out.'),
  unitPrice: field.signedAmount.nullish().describe('For each unit of the line.'),
});

const line = z.object({
  id: field.id.optional().describe('In an edit, the line that this one replaces.'),
  name: field.name,
  sku: field.optionalLabel.describe('Matches the line to the menu, ahead of its name.'),
  quantity: z.int().min(1).max(MAX_QUANTITY),
  unitPrice: field.amount.nullish(),
  notes: field.optionalNote,
  modifiers: z.array(modifier).max(MAX_MODIFIERS).nullish(),
});
export type LineInput = z.infer<typeof line>;

// Senders may have these two names in use for something else, so other values are dropped.
const charge = z.object({
  label: field.name,
  amount: field.signedAmount,
  kind: z.enum(CHARGE_KINDS).optional().catch(undefined).describe('fee is the delivery fee.'),
  percent: field.percent
    .optional()
    .catch(undefined)
    .describe('Of a discount or tax. Its amount is then worked out, now and after each edit.'),
});

/** What can be given at creation and changed afterwards. */
const content = z.object({
  partnerName: field.optionalName,
  type: z.enum(ORDER_TYPES).nullish(),
  priority: z.enum(PRIORITIES).nullish(),
  customer: z.object({ name: field.optionalName, phone: field.optionalName }).nullish(),
  address: z
    .object({
      text: field.optionalNote,
      instructions: field.optionalNote,
      lat: field.latitude.nullish(),
      lng: field.longitude.nullish(),
    })
    .nullish(),
  table: field.optionalLabel,
  notes: field.optionalNote,
  allergyNote: field.optionalNote,
  courierName: field.optionalName,
  promisedAt: field.instant.nullish(),
  prepMinutes: field.minutes.nullish().describe('That of the slowest dish if left out.'),
  items: z.array(line).min(1, 'An order needs at least one line').max(MAX_ORDER_LINES),
  charges: z.array(charge).max(MAX_CHARGES).nullish(),
  payment: z
    .object({ method: z.enum(PAYMENT_METHODS).nullish(), tendered: field.amount.nullish() })
    .nullish(),
  total: field.amount.nullish().describe('Wins over the sum of lines, charges and tip.'),
  amountPaid: field.amount
    .nullish()
    .describe('Paid in advance. Null is all of a PREPAID order, and none of any other.'),
  paymentLabel: field.optionalName.describe('How the sender words the way of paying.'),
  isDayOnly: z.boolean().nullish().describe('The customer chose a day but no time.'),
  unusedDate: field.optionalName.describe('Words about a day or time that a person must read.'),
  tip: field.amount.nullish().describe('Part of the total, but not of revenue.'),
  includedTaxPercent: field.percent.nullish().describe('The rate of a tax inside its prices.'),
});
export type OrderChanges = Partial<z.infer<typeof content>>;
export const CONTENT_FIELDS = content.keyof().options;

// Unknown fields are ignored here, because an order is worth more than a sender's tidiness.
export const newOrder = content
  .extend({
    source: field.optionalName,
    externalId: field.optionalLabel,
    displayNumber: field.optionalLabel,
    currency: field.currency.nullish(),
    placedAt: field.instant.nullish(),
    isConfirmed: z.boolean().nullish().describe('Starts as CONFIRMED. Ignored from an intake key.'),
  })
  .meta({ id: 'NewOrder' });
export type NewOrder = z.infer<typeof newOrder>;

// Here they are refused: answering 200 to an edit that changed nothing would be a lie.
export const orderEdit = z
  .strictObject({ ...content.partial().shape, version: z.int().min(1) })
  .meta({ id: 'OrderEdit' });
export type OrderEdit = z.infer<typeof orderEdit>;

export const move = z.object({
  from: status,
  to: status,
  reason: field.optionalNote.describe('Required for a cancellation.'),
  riderId: field.id.nullish(),
  courierName: field.optionalName,
});
export type Move = z.infer<typeof move>;

const orderMove = move.extend({ orderId: field.id });
export type OrderMove = z.infer<typeof orderMove>;

export const moves = z.object({ moves: z.array(orderMove).min(1).max(MAX_MOVES) });

export const undo = z.object({
  from: status,
  version: z
    .int()
    .min(1)
    .optional()
    .describe('The version just after the move. If the status has changed since, 409 stale.'),
});
export type Undo = z.infer<typeof undo>;

export const priorityChange = z.object({ priority: z.enum(PRIORITIES) });

export const placement = z.object({
  status: status.describe('The column in which the place was picked.'),
  rank: z.string().max(1000).regex(RANK_PATTERN).nullable(),
});
export type Placement = z.infer<typeof placement>;

export const acknowledgement = z.object({
  version: z.int().min(1).describe('The version that was seen.'),
});

export const tick = z.object({
  lineIds: z
    .array(field.id)
    .min(1)
    .max(2 * MAX_ORDER_LINES),
  version: z
    .int()
    .min(1)
    .describe('The version that was seen. Lines changed since are left alone.'),
  isDone: z.boolean().optional().describe('Left out, only their marks are cleared.'),
});

export const sighting = z.object({
  version: z.int().min(1).describe('The version that was seen. Later changes stay marked.'),
  station: field.optionalName.describe('Left out, it counts for every station.'),
});

const times = z.object({ promisedAt: field.instant, prepMinutes: field.minutes });
export const rescheduling = z.object({ from: times, to: times });
export type Rescheduling = z.infer<typeof rescheduling>;

const dayOrInstant = z.union(
  [z.iso.date().regex(/^[12]/), field.instant],
  'Expected a day such as 2026-03-01, or a time with an offset',
);

export const orderQuery = z.object({
  q: field.text(MAX_NAME_LENGTH).optional().describe('Number, name, phone, address or dish.'),
  status: z
    .string()
    .transform((list) => list.split(','))
    .pipe(z.array(status))
    .optional()
    .describe('One status, or several separated by commas.'),
  from: dayOrInstant.optional().describe('A business day or a time of placing, inclusive.'),
  to: dayOrInstant.optional().describe('A business day or a time of placing, inclusive.'),
  partner: field.name.optional(),
  riderId: field.id.optional(),
  dish: field.name.optional().describe('Its whole name.'),
  reason: field.text(MAX_NOTE_LENGTH).optional().describe('For cancelling.'),
  weekHour: z.coerce.number().int().min(0).max(167).optional().describe('A cell of the heat map.'),
  onTime: z.stringbool().optional(),
  stage: z.enum(STAGES).optional().describe('Orders that spent at least minSeconds in it.'),
  minSeconds: z.coerce.number().int().min(0).max(1e9).default(0),
  limit: z.coerce.number().int().min(1).max(MAX_PAGE_SIZE).default(50),
  cursor: z
    .string()
    .regex(/^\d{1,13}-[0-9a-z]{1,64}$/, 'Send the nextCursor of the previous page')
    .optional(),
});
export type OrderQuery = z.infer<typeof orderQuery>;
