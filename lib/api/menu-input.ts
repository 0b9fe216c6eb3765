import { z } from 'zod';
import { firstRepeat } from '@/lib/domain/menu-rules';
import { MODIFIER_KINDS } from '@/lib/domain/order-kinds';
import * as field from './fields';
import {
  MAX_GROUPS_ON_DISH,
  MAX_IMPORT_DISHES,
  MAX_MODIFIERS,
  MAX_OPTIONS,
  MAX_PRICES_BY_SIZE,
  MAX_SIZES,
} from './limits';

import { modifier, size } from './menu';

function namedOnce(list: { name: string }[], context: z.RefinementCtx): void {
  const index = firstRepeat(list.map(({ name }) => name));
  if (index < 0) return;
  const message = `"${list[index]?.name}" is listed twice`;
  context.addIssue({ code: 'custom', path: [index, 'name'], message });
}

const newSize = size.extend({
  formerNames: z
    .array(field.name)
    .max(MAX_SIZES)
    .optional()
    .describe('If it was renamed, the latest first. Options’ prices by size follow it.'),
});

const dishFields = {
  name: field.name,
  price: field.amount.optional().describe('Needed without sizes. With them it is the cheapest.'),
  sku: field.optionalName,
  category: field.optionalName,
  station: field.optionalName,
  prepMinutes: field.minutes.nullish().describe('The location’s if left out.'),
  modifiers: z.array(modifier).max(MAX_MODIFIERS).optional(),
  sizes: z.array(newSize).max(MAX_SIZES).superRefine(namedOnce).optional(),
  optionGroupIds: z
    .array(field.id)
    .max(MAX_GROUPS_ON_DISH)
    .refine((ids) => new Set(ids).size === ids.length, 'A group is listed twice')
    .optional(),
};

export const newMenuItem = z
  .object(dishFields)
  .refine(({ price, sizes }) => price !== undefined || Boolean(sizes?.length), {
    path: ['price'],
    message: 'Give a price, or sizes',
  });
export type NewMenuItem = z.infer<typeof newMenuItem>;

export const menuItemEdit = z.strictObject(dishFields).partial();
export type MenuItemEdit = z.infer<typeof menuItemEdit>;

function withKeys<T>(
  record: Record<string, T>,
  rename: (key: string) => string,
): Record<string, T> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [rename(key), value]));
}

/** The keys are users' text. zod drops one called `__proto__`, so it is padded while zod looks. */
const pricesBySize = z.preprocess(
  (prices: Record<string, number>) =>
    prices && Object.hasOwn(prices, '__proto__')
      ? withKeys(prices, (key) => (key === '__proto__' ? `${key} ` : key))
      : prices,
  z
    .record(z.string(), field.signedAmount)
    .refine((prices) => Object.keys(prices).length <= MAX_PRICES_BY_SIZE, {
      message: `Give at most ${MAX_PRICES_BY_SIZE} sizes`,
      abort: true,
    })
    .refine(
      (prices) => Object.keys(prices).every((key) => field.name.safeParse(key).success),
      'Each key must be the name of a size',
    )
    .refine((prices) => firstRepeat(Object.keys(prices)) < 0, 'A size is listed twice')
    .overwrite((prices) => withKeys(prices, (key) => key.trim())),
);

const newOption = z.object({
  name: field.name,
  unitPrice: field.signedAmount.optional().describe('Free if left out.'),
  pricesBySize: pricesBySize.optional().describe('By the size’s name. Others cost `unitPrice`.'),
  isDefault: z.boolean().optional(),
  kind: z.enum(MODIFIER_KINDS).optional().describe('CHOICE if `max` is 1, and otherwise ADD.'),
});

const optionsOf = <Option extends z.ZodType<{ name: string }>>(option: Option) =>
  z.array(option).min(1).max(MAX_OPTIONS).superRefine(namedOnce);

export const newOptionGroup = z.object({
  name: field.name,
  min: z.int().min(0).optional().describe('0 if left out.'),
  max: z.int().min(1).max(MAX_OPTIONS).nullish().describe('No limit if null or left out.'),
  options: optionsOf(newOption),
});
export type NewOptionGroup = z.infer<typeof newOptionGroup>;

export const optionGroupEdit = z
  .strictObject({
    ...newOptionGroup.shape,
    options: optionsOf(newOption.extend({ id: field.id.optional() })).describe(
      'The whole list. An option keeps its id and sold-out mark if its id or name is known.',
    ),
  })
  .partial();
export type OptionGroupEdit = z.infer<typeof optionGroupEdit>;

export const menuOrder = z.object({
  dishIds: z
    .array(field.id)
    .max(MAX_IMPORT_DISHES)
    .describe('A category stands where its first dish does. Unnamed dishes go last in theirs.'),
});

const category = field.name.nullable().describe('Null is the dishes without a category.');

export const categoryRename = z.object({ from: category, to: category });
export type CategoryRename = z.infer<typeof categoryRename>;

export const soldOut = z.object({
  until: field.instant.nullable().describe('Null puts it back on sale.'),
});
