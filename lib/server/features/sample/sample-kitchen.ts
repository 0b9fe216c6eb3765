import { look } from '@/lib/api/screens';
import { VIEWS } from '@/lib/domain/screen-views';
import type { Change } from '../../platform/context';
import { insertMenuItem } from '../menu/menu-items';
import { applyEdit } from '../orders/edit-order';
import { toOrderDto } from '../orders/order-view';
import { insertScreen } from '../screens/saved-screens';
import { CATEGORIES, MAINS, PICKUP_SCREEN, PREP_MINUTES, SIDES, STATIONS } from './sample-content';
import { languageOf } from './sample-order';

/** Gives the sample its menu, stations and saved screens. */
export async function furnishKitchen(change: Change): Promise<void> {
  const language = languageOf(change.location);
  for (const [category, dishes] of [
    [CATEGORIES.mains, MAINS],
    [CATEGORIES.sides, SIDES],
  ] as const) {
    for (const { name, price, options, station } of dishes) {
      await insertMenuItem(change, {
        name: name[language],
        price,
        category: category[language],
        station: STATIONS[station][language],
        prepMinutes: PREP_MINUTES[station],
        modifiers: options.map((option) => ({
          name: option.name[language],
          kind: option.kind,
          unitPrice: option.price,
        })),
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
  const [extra] = SIDES;
  if (!row || !extra) return;
  const line = {
    name: extra.name[languageOf(change.location)],
    quantity: 1,
    unitPrice: extra.price,
  };
  await applyEdit(change, row, { items: [...toOrderDto(row).items, line] });
}
