import { look } from '@/lib/api/screens';
import { VIEWS } from '@/lib/domain/screen-views';
import type { Change } from '../../platform/context';
import { isRefusal } from '../../platform/refusal';
import { insertMenuItem } from '../menu/menu-items';
import { insertOptionGroup } from '../menu/option-groups';
import { applyEdit } from '../orders/edit-order';
import { toOrderDto } from '../orders/order-view';
import { insertScreen } from '../screens/saved-screens';
import { PICKUP_SCREEN } from './sample-content';
import {
  CATEGORIES,
  GROUPS,
  LARGE,
  MAINS,
  ONION_RINGS,
  PREP_MINUTES,
  SIDES,
  STATIONS,
  type Group,
} from './sample-menu';
import { languageOf } from './sample-order';

async function insertGroup(
  change: Change,
  { name, kind, isRequired, options }: Group,
): Promise<string> {
  const language = languageOf(change.location);
  const group = await insertOptionGroup(change, {
    name: name[language],
    ...(isRequired && { min: 1, max: 1 }),
    options: options.map((option, index) => ({
      name: option.name[language],
      kind,
      unitPrice: option.price,
      pricesBySize: option.priceIfLarge ? { [LARGE[language]]: option.priceIfLarge } : {},
      isDefault: isRequired && index === 0,
    })),
  });
  if (isRefusal(group)) throw new Error(group.detail);
  return group.id;
}

/** Gives the sample its menu, stations and saved screens. */
export async function furnishKitchen(change: Change): Promise<void> {
  const language = languageOf(change.location);
  const groupIds = new Map<Group, string>();
  for (const group of GROUPS) groupIds.set(group, await insertGroup(change, group));
  for (const [category, dishes] of [
    [CATEGORIES.mains, MAINS],
    [CATEGORIES.sides, SIDES],
  ] as const) {
    for (const { name, price, sizes, groups, station } of dishes) {
      await insertMenuItem(change, {
        name: name[language],
        price,
        category: category[language],
        station: STATIONS[station][language],
        prepMinutes: PREP_MINUTES[station],
        sizes: sizes.map((size) => ({ name: size.name[language], price: size.price })),
        optionGroupIds: groups.flatMap((group) => groupIds.get(group) ?? []),
      });
    }
  }
  const station = STATIONS.grill[language];
  await insertScreen(change, {
    name: station,
    view: 'kitchen',
    look: look.parse({ ...VIEWS.kitchen, station, theme: 'dark', textSize: 125 }),
  });
  await insertScreen(change, { name: PICKUP_SCREEN[language], view: 'pickup' });
}

/** Adds a dish to an order that is cooking, so that the kitchen has a mark to acknowledge. */
export async function unsettleTicket(change: Change): Promise<void> {
  const row = await change.tx.order.findFirst({
    where: { locationId: change.location.id, status: 'PREPARING', type: 'DINE_IN' },
  });
  if (!row) return;
  const line = {
    name: ONION_RINGS.name[languageOf(change.location)],
    quantity: 1,
    unitPrice: ONION_RINGS.price,
  };
  await applyEdit(change, row, { items: [...toOrderDto(row).items, line] });
}
