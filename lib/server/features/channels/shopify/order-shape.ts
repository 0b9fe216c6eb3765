import { z } from 'zod';
import * as wire from '../wire';

const { text, optionalDecimal } = wire;

const address = wire.maybe(
  z.object({
    name: text,
    address1: text,
    address2: text,
    zip: text,
    city: text,
    phone: text,
    latitude: optionalDecimal,
    longitude: optionalDecimal,
  }),
);
const properties = wire
  .listOf(z.object({ name: text, value: text }))
  .transform((all) =>
    all.filter(({ value }) => value).map(({ name, value }) => ({ key: name, value })),
  );
const transaction = z.object({ kind: text, status: text, amount: optionalDecimal });

const line = z.object({
  title: text,
  variant_title: text,
  sku: text,
  quantity: wire.decimal,
  current_quantity: optionalDecimal,
  price: optionalDecimal,
  properties,
});

export const shopifyOrder = z.object({
  // JSON.parse has already corrupted a numeric id above 2^53, so that one is only a fallback.
  admin_graphql_api_id: text,
  id: wire.identifier.optional().catch(undefined),
  name: text,
  currency: text,
  created_at: text.transform(wire.instantOf),
  updated_at: text.transform(wire.instantOf),
  cancelled_at: text,
  cancel_reason: text,
  financial_status: text,
  fulfillment_status: text,
  payment_gateway_names: wire.listOf(text),
  total_price: optionalDecimal,
  current_total_price: optionalDecimal,
  total_outstanding: optionalDecimal,
  total_discounts: optionalDecimal,
  phone: text,
  note: text,
  tags: text,
  note_attributes: properties,
  customer: wire.maybe(z.object({ first_name: text, last_name: text, phone: text })),
  billing_address: address,
  shipping_address: address,
  line_items: z.array(line),
  shipping_lines: wire.listOf(z.object({ title: text, price: optionalDecimal })),
  refunds: wire.listOf(z.object({ transactions: wire.listOf(transaction) })),
});
export type ShopifyOrder = z.infer<typeof shopifyOrder>;
