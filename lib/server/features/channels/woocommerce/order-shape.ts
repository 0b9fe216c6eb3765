import { decodeHTML } from 'entities';
import { z } from 'zod';
import * as wire from '../wire';

const html = wire.text.transform((value) => decodeHTML(value));
const gmt = wire.text.transform((time) => wire.instantOf(`${time}Z`));
const party = wire.maybe(
  z.object({
    first_name: html,
    last_name: html,
    address_1: html,
    address_2: html,
    postcode: html,
    city: html,
    phone: wire.text,
  }),
);

function spelled(value: unknown): string {
  if (value === null || value === undefined) return '';
  return typeof value === 'object'
    ? Object.values(value).map(spelled).filter(Boolean).join(', ')
    : decodeHTML(String(value)).trim();
}

const anyValue = z.unknown().optional().transform(spelled);
const metaData = wire.listOf(
  z.object({ key: wire.text, display_key: html, value: anyValue, display_value: anyValue }),
);

const line = z.object({
  id: wire.text,
  name: html,
  parent_name: html,
  sku: wire.text,
  quantity: wire.decimal,
  price: wire.optionalDecimal,
  subtotal: wire.optionalDecimal,
  meta_data: metaData,
  bundled_by: wire.text,
  composite_parent: wire.text,
});
export type WooLine = z.infer<typeof line>;

export const wooOrder = z.object({
  id: wire.identifier,
  number: wire.text,
  status: z.string(),
  currency: wire.text,
  date_created_gmt: gmt,
  date_modified_gmt: gmt,
  date_paid_gmt: gmt,
  total: wire.optionalDecimal,
  total_tax: wire.optionalDecimal,
  discount_total: wire.optionalDecimal,
  payment_method: wire.text,
  payment_method_title: html,
  transaction_id: wire.text,
  customer_note: html,
  billing: party,
  shipping: party,
  line_items: z.array(line),
  shipping_lines: wire.listOf(
    z.object({
      method_id: wire.text,
      method_title: html,
      total: wire.optionalDecimal,
      meta_data: metaData,
    }),
  ),
  fee_lines: wire.listOf(z.object({ name: html, total: wire.optionalDecimal })),
  refunds: wire.listOf(z.object({ reason: html, total: wire.optionalDecimal })),
  meta_data: metaData,
});
export type WooOrder = z.infer<typeof wooOrder>;
