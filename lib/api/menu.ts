import { z } from 'zod';
import { MODIFIER_KINDS } from '@/lib/domain/order-kinds';
import * as field from './fields';
import { MAX_MODIFIERS } from './limits';

const modifier = z.object({
  name: field.name,
  kind: z.enum(MODIFIER_KINDS),
  unitPrice: field.signedAmount,
});

export const newMenuItem = z.object({
  name: field.name,
  price: field.amount,
  sku: field.optionalName,
  category: field.optionalName,
  station: field.optionalName,
  prepMinutes: field.minutes.nullish().describe('The location’s if left out.'),
  modifiers: z.array(modifier).max(MAX_MODIFIERS).optional(),
});
export type NewMenuItem = z.infer<typeof newMenuItem>;

export const menuItemEdit = z.strictObject(newMenuItem.shape).partial();
export type MenuItemEdit = z.infer<typeof menuItemEdit>;

const maybeText = z.string().nullable();

export const menuItemDto = z
  .object({
    id: z.string(),
    name: z.string(),
    price: z.int(),
    sku: maybeText,
    category: maybeText,
    station: maybeText,
    prepMinutes: z.int().nullable(),
    modifiers: z.array(modifier),
    soldOutUntil: z.iso.datetime().nullable(),
  })
  .meta({ id: 'MenuItem' });
export type MenuItemDto = z.infer<typeof menuItemDto>;

export const menu = z.object({ items: z.array(menuItemDto) });

export const soldOut = z.object({
  until: field.instant.nullable().describe('Null puts it back on sale.'),
});

export const customerQuery = z.object({ phone: field.name });
export const knownCustomer = z.object({
  customer: z
    .object({
      name: maybeText,
      address: z.object({
        text: maybeText,
        instructions: maybeText,
        lat: z.number().nullable(),
        lng: z.number().nullable(),
      }),
    })
    .nullable(),
});
export type KnownCustomer = z.infer<typeof knownCustomer>;
