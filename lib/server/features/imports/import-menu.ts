import type { ImportOptions, MenuImport } from '@/lib/api/imports';
import type { NewMenuItem } from '@/lib/api/menu-input';
import { dishKeyOf } from '@/lib/domain/dish-names';
import type { Scope } from '../../platform/context';
import { isRefusal, type Outcome } from '../../platform/refusal';
import { changeTopic } from '../../platform/write/change-topic';
import { insertMenuItem } from '../menu/menu-items';
import { listDishes } from '../menu/read-menu';
import { MAX_LISTED } from './reading/row-account';
import { runImport, type Plan, type Verdict, type Watcher } from './run-import';

/** Whether a known dish says all that the file does. */
function isSameDish(known: NewMenuItem, given: NewMenuItem): boolean {
  const detailsOf = ({
    sku,
    category,
    station,
    prepMinutes,
    modifiers = [],
  }: NewMenuItem): string[] => {
    const options = modifiers.map(({ kind, name, unitPrice }) => `${kind} ${name} ${unitPrice}`);
    return [sku, category, station, prepMinutes, options.join()].map((detail) =>
      dishKeyOf(String(detail ?? '')),
    );
  };
  const details = detailsOf(known);
  return (
    known.price === given.price &&
    detailsOf(given).every((text, index) => !text || text === details[index])
  );
}

/** A dish that is on the menu already is left as it is. If the file differs from it, that is a problem. */
export async function importMenu(
  scope: Scope,
  bytes: Buffer,
  options: ImportOptions,
  watcher?: Watcher,
): Outcome<MenuImport> {
  const dishes = new Map<string, NewMenuItem>(
    (await listDishes(scope)).map((dish) => [dishKeyOf(dish.name), dish]),
  );
  function verdictOn(dish: NewMenuItem): Verdict {
    const known = dishes.get(dishKeyOf(dish.name));
    if (known)
      return isSameDish(known, dish) ? 'duplicate' : { fault: 'dish_differs', name: dish.name };
    dishes.set(dishKeyOf(dish.name), dish);
    return 'new';
  }

  const items: MenuImport['items'] = [];
  const plan: Plan<NewMenuItem> = {
    kind: 'menu',
    judge: async (_, entries) =>
      entries.map((entry) => ({ ...entry, verdict: verdictOn(entry.value) })),
    insert: insertMenuItem,
    onAccepted: (dish) =>
      items.length < MAX_LISTED && items.push({ ...dish, price: dish.price ?? 0 }),
  };
  const summary = await runImport(scope, { bytes, options }, plan, watcher);
  if (isRefusal(summary)) return summary;
  if (!options.dryRun) await changeTopic({ ...scope, retry: undefined }, 'menu', async () => null);
  return { ...summary, items };
}
