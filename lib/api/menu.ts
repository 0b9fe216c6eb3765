import { z } from 'zod';
import { MODIFIER_KINDS } from '@/lib/domain/order-kinds';
import * as field from './fields';

export const modifier = z.object({
  name: field.name,
  kind: z.enum(MODIFIER_KINDS),
  unitPrice: field.signedAmount,
});

export const size = z.object({ name: field.name, price: field.amount });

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
    sizes: z.array(size),
    optionGroupIds: z.array(z.string()),
    soldOutUntil: z.iso.datetime().nullable(),
  })
  .meta({ id: 'MenuItem' });
export type MenuItemDto = z.infer<typeof menuItemDto>;

export const optionGroupDto = z
  .object({
    id: z.string(),
    name: z.string(),
    min: z.int(),
    max: z.int().nullable().describe('Null is no limit.'),
    options: z.array(
      z.object({
        id: z.string(),
        name: z.string(),
        kind: z.enum(MODIFIER_KINDS),
        unitPrice: z.int(),
        pricesBySize: z.record(z.string(), z.int()),
        isDefault: z.boolean(),
        soldOutUntil: z.iso.datetime().nullable(),
      }),
    ),
  })
  .meta({ id: 'OptionGroup' });

export const menu = z.object({
  items: z.array(menuItemDto).describe('In the order in which they are shown.'),
  optionGroups: z.array(optionGroupDto),
});
export type MenuDto = z.infer<typeof menu>;

export const optionGroupList = menu.pick({ optionGroups: true });
