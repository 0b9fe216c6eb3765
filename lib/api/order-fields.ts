import { z } from 'zod';
import { ORDER_TYPES, PRIORITIES } from '@/lib/domain/order-kinds';

interface PlainField {
  /** Its shape in replies. */
  reply: z.ZodType;
  /** Its value when it is left out, set to null, erased, or hidden from an audience. */
  blank: unknown;
  /** It can say something of the customer, and is erased with them. */
  isPersonal: boolean;
}

const text = { reply: z.string().nullable(), blank: null };

/**
 * The fields that go unchanged from a request to the column of the same name, and back in replies.
 * Creating, editing, history, events, audiences and erasure all read this table.
 */
export const PLAIN_FIELDS = {
  partnerName: { ...text, isPersonal: false },
  type: { reply: z.enum(ORDER_TYPES), blank: 'DELIVERY', isPersonal: false },
  priority: { reply: z.enum(PRIORITIES), blank: 'NORMAL', isPersonal: false },
  table: { ...text, isPersonal: false },
  notes: { ...text, isPersonal: true },
  allergyNote: { ...text, isPersonal: true },
  courierName: { ...text, isPersonal: false },
  paymentLabel: { ...text, isPersonal: false },
  isDayOnly: { reply: z.boolean(), blank: false, isPersonal: false },
  unusedDate: { ...text, isPersonal: true },
  includedTaxPercent: { reply: z.number().nullable(), blank: null, isPersonal: false },
} as const satisfies Record<string, PlainField>;

export type PlainName = keyof typeof PLAIN_FIELDS;
type Replies = { [Name in PlainName]: (typeof PLAIN_FIELDS)[Name]['reply'] };
export type PlainValues = z.infer<z.ZodObject<Replies>>;

const NAMES = Object.keys(PLAIN_FIELDS) as PlainName[];

/** `valueOf` must give each field a value of its own type, which TypeScript cannot follow. */
export function plainValues(valueOf: (name: PlainName) => PlainValues[PlainName]): PlainValues {
  return Object.fromEntries(NAMES.map((name) => [name, valueOf(name)])) as PlainValues;
}

export const PLAIN_REPLIES = Object.fromEntries(
  NAMES.map((name) => [name, PLAIN_FIELDS[name].reply]),
) as Replies;

export const PLAIN_BLANKS = plainValues((name) => PLAIN_FIELDS[name].blank);
