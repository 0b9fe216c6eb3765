import { MAX_OPTION_GROUPS } from '@/lib/api/limits';
import type { NewOptionGroup, OptionGroupEdit } from '@/lib/api/menu-input';
import { dishKeyOf } from '@/lib/domain/dish-names';
import type { OptionGroup } from '@/lib/domain/menu';
import { groupFault, usualKind, type GroupFault } from '@/lib/domain/menu-rules';
import type { Change, Scope } from '../../platform/context';
import { newId } from '../../platform/ids';
import { invalid, notFound, type Outcome } from '../../platform/refusal';
import { changeTopic } from '../../platform/write/change-topic';
import { groupIdsOf, storedOptions, toOptionGroup, type StoredOption } from './menu-view';

const FAULTS: Record<GroupFault, [path: string, message: string]> = {
  min_above_max: ['min', 'Must not be more than max'],
  min_above_options: ['min', 'Must not be more than the number of options'],
  too_many_defaults: ['options', 'More options are defaults than max allows'],
};

/** An option that is known, by id or else by name, keeps its id and its sold-out mark. */
function optionsFrom(
  given: NonNullable<OptionGroupEdit['options']>,
  max: number | null,
  known: StoredOption[] = [],
): StoredOption[] {
  const unclaimed = new Set(known);
  function claim(isIt: (option: StoredOption) => boolean): StoredOption | undefined {
    const found = [...unclaimed].find(isIt);
    if (found) unclaimed.delete(found);
    return found;
  }
  const byId = given.map((option) => claim(({ id }) => id === option.id));
  return given.map((option, index) => {
    const before = byId[index] ?? claim(({ name }) => dishKeyOf(name) === dishKeyOf(option.name));
    const prices = Object.entries(option.pricesBySize ?? {});
    return {
      id: before?.id ?? newId(),
      name: option.name,
      kind: option.kind ?? before?.kind ?? usualKind(max),
      unitPrice: option.unitPrice ?? 0,
      pricesBySize: prices.map(([name, price]) => ({ name, price })),
      isDefault: option.isDefault ?? false,
      soldOutUntil: before?.soldOutUntil ?? null,
    };
  });
}

export async function insertOptionGroup(
  change: Change,
  input: NewOptionGroup,
): Outcome<OptionGroup> {
  const { tx, location, now } = change;
  const { name, min = 0, max = null } = input;
  const group = { name, min, max, options: optionsFrom(input.options, max) };
  const fault = groupFault(group);
  if (fault) return invalid(...FAULTS[fault]);
  const locationId = location.id;
  if ((await tx.optionGroup.count({ where: { locationId } })) >= MAX_OPTION_GROUPS) {
    return invalid('name', `A location can have at most ${MAX_OPTION_GROUPS} option groups`);
  }
  const data = { ...group, id: newId(), locationId, writtenIn: location.currency };
  return toOptionGroup(await tx.optionGroup.create({ data }), location, now);
}

export function addOptionGroup(scope: Scope, input: NewOptionGroup): Outcome<OptionGroup> {
  return changeTopic(scope, 'menu', (change) => insertOptionGroup(change, input));
}

export function editOptionGroup(
  scope: Scope,
  id: string,
  edit: OptionGroupEdit,
): Outcome<OptionGroup> {
  return changeTopic(scope, 'menu', async ({ tx, location, now }) => {
    const row = await tx.optionGroup.findUnique({ where: { id, locationId: location.id } });
    if (!row) return notFound('option group');
    const { name = row.name, min = row.min, max = row.max } = edit;
    const known = storedOptions(row);
    const options = edit.options ? optionsFrom(edit.options, max, known) : known;
    const fault = groupFault({ min, max, options });
    if (fault) return invalid(...FAULTS[fault]);
    const writtenIn = edit.options ? location.currency : row.writtenIn;
    const data = { name, min, max, options, writtenIn };
    return toOptionGroup(await tx.optionGroup.update({ where: { id }, data }), location, now);
  });
}

export function setOptionSoldOut(
  scope: Scope,
  { id, optionId }: { id: string; optionId: string },
  soldOutUntil: string | null,
): Outcome<OptionGroup> {
  return changeTopic(scope, 'menu', async ({ tx, location, now }) => {
    const row = await tx.optionGroup.findUnique({ where: { id, locationId: location.id } });
    const known = row ? storedOptions(row) : [];
    if (!known.some((option) => option.id === optionId)) return notFound('option');
    const options = known.map((option) =>
      option.id === optionId ? { ...option, soldOutUntil } : option,
    );
    const saved = await tx.optionGroup.update({ where: { id }, data: { options } });
    return toOptionGroup(saved, location, now);
  });
}

export function removeOptionGroup(scope: Scope, id: string): Outcome<null> {
  return changeTopic(scope, 'menu', async ({ tx, location }) => {
    const locationId = location.id;
    const { count } = await tx.optionGroup.deleteMany({ where: { id, locationId } });
    if (count === 0) return notFound('option group');
    const dishes = await tx.menuItem.findMany({
      where: { locationId },
      select: { id: true, optionGroupIds: true },
    });
    for (const dish of dishes.filter((dish) => groupIdsOf(dish).includes(id))) {
      const optionGroupIds = groupIdsOf(dish).filter((other) => other !== id);
      await tx.menuItem.updateMany({ where: { id: dish.id }, data: { optionGroupIds } });
    }
    return null;
  });
}
