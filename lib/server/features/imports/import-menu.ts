import type { ImportOptions, MenuImport } from '@/lib/api/imports';
import type { NewMenuItem, NewOptionGroup } from '@/lib/api/menu-input';
import { dishKeyOf } from '@/lib/domain/dish-names';
import type { Change, Scope } from '../../platform/context';
import { isRefusal, type Outcome } from '../../platform/refusal';
import { changeTopic } from '../../platform/write/change-topic';
import { lastPosition } from '../menu/arrange-menu';
import { insertMenuItem } from '../menu/menu-items';
import { insertOptionGroup } from '../menu/option-groups';
import { readMenu } from '../menu/read-menu';
import type { MenuEntry } from './reading/read-menu-export';
import { MAX_LISTED } from './reading/row-account';
import { runImport, type Plan, type Verdict, type Watcher } from './run-import';
import { isSameDish, isSameGroup, priceOf } from './same-dish';
import { LONE_COST } from './batches';

/** What is on the menu already is left as it is. If the file differs from it, that is a problem. */
export async function importMenu(
  scope: Scope,
  bytes: Buffer,
  options: ImportOptions,
  watcher?: Watcher,
): Outcome<MenuImport> {
  const menu = await readMenu(scope);
  const dishes = new Map<string, NewMenuItem>(
    menu.items.map((dish) => [dishKeyOf(dish.name), dish]),
  );
  const unmatchedGroups = new Set(menu.optionGroups);
  /** By the file's keys. Until a new group is stored, its key stands in for its id. */
  const groupIds = new Map<string, string>();
  const withGroups = (dish: NewMenuItem, keys: string[] = []): NewMenuItem => ({
    ...dish,
    optionGroupIds: keys.map((key) => groupIds.get(key) ?? key),
  });
  let firstPosition: number | undefined;

  function verdictOnGroup(group: NewOptionGroup, key: string): Verdict {
    const namesakes = [...unmatchedGroups].filter(
      ({ name }) => dishKeyOf(name) === dishKeyOf(group.name),
    );
    const same = namesakes.find((known) => isSameGroup(known, group));
    groupIds.set(key, (same ?? namesakes[0])?.id ?? key);
    if (!same) return namesakes[0] ? { fault: 'dish_differs', name: group.name } : 'new';
    unmatchedGroups.delete(same);
    return 'duplicate';
  }

  function verdictOn(entry: MenuEntry): Verdict {
    if ('group' in entry) return verdictOnGroup(entry.group, entry.key);
    const lost = entry.groupKeys?.find((key) => !groupIds.has(key));
    if (lost)
      return { fault: 'invalid', name: `group: "${lost}" is not in the file, or has a problem` };
    const dish = withGroups(entry.dish, entry.groupKeys);
    const known = dishes.get(dishKeyOf(dish.name));
    if (known)
      return isSameDish(known, dish) ? 'duplicate' : { fault: 'dish_differs', name: dish.name };
    dishes.set(dishKeyOf(dish.name), dish);
    return 'new';
  }

  async function insert(change: Change, entry: MenuEntry): Outcome<unknown> {
    if ('group' in entry) {
      const group = await insertOptionGroup(change, entry.group);
      if (!isRefusal(group)) groupIds.set(entry.key, group.id);
      return group;
    }
    firstPosition ??= await lastPosition(change);
    const position = entry.position === undefined ? undefined : firstPosition + entry.position;
    return insertMenuItem(change, withGroups(entry.dish, entry.groupKeys), position);
  }

  const items: MenuImport['items'] = [];
  const optionGroups: MenuImport['optionGroups'] = [];
  const plan: Plan<MenuEntry> = {
    kind: 'menu',
    judge: async (_, entries) =>
      entries.map((entry) => ({ ...entry, verdict: verdictOn(entry.value) })),
    costOf: () => LONE_COST,
    async store(change, batch) {
      const outcomes = [];
      for (const entry of batch) outcomes.push(await change.attempt(() => insert(change, entry)));
      return outcomes;
    },
    onAccepted(entry) {
      if ('group' in entry) optionGroups.push({ name: entry.group.name });
      else if (items.length < MAX_LISTED) items.push({ ...entry.dish, price: priceOf(entry.dish) });
    },
  };
  const summary = await runImport(scope, { bytes, options }, plan, watcher);
  if (isRefusal(summary)) return summary;
  if (!options.dryRun) await changeTopic({ ...scope, retry: undefined }, 'menu', async () => null);
  return { ...summary, items, optionGroups };
}
