import type { CategoryRename } from '@/lib/api/menu-input';
import { arrange, categoriesOf } from '@/lib/domain/menu-order';
import type { Reading, Scope } from '../../platform/context';
import type { MenuItem } from '../../platform/db/client';
import { notFound, type Outcome } from '../../platform/refusal';
import { changeTopic } from '../../platform/write/change-topic';

/** Until a menu is first reordered, every position is 0, and so it is alphabetical. */
export function inMenuOrder<Row extends Pick<MenuItem, 'position' | 'category' | 'name'>>(
  rows: Row[],
): Row[] {
  const sorted = rows.toSorted(
    (a, b) =>
      a.position - b.position ||
      (a.category ?? '').localeCompare(b.category ?? '') ||
      a.name.localeCompare(b.name),
  );
  return categoriesOf(sorted).flatMap(({ dishes }) => dishes);
}

export async function lastPosition({ tx, location }: Reading): Promise<number> {
  const { _max } = await tx.menuItem.aggregate({
    where: { locationId: location.id },
    _max: { position: true },
  });
  return _max.position ?? 0;
}

/** The position that puts a dish last in its category, or leaves an alphabetical menu so. */
export async function nextPosition(reading: Reading): Promise<number> {
  const last = await lastPosition(reading);
  return last === 0 ? 0 : last + 1;
}

export function setMenuOrder(scope: Scope, dishIds: string[]): Outcome<null> {
  return changeTopic(scope, 'menu', async ({ tx, location }) => {
    const rows = await tx.menuItem.findMany({
      where: { locationId: location.id },
      select: { id: true, name: true, category: true, position: true },
    });
    for (const [index, { id, position }] of arrange(inMenuOrder(rows), dishIds).entries()) {
      if (position === index + 1) continue;
      await tx.menuItem.updateMany({ where: { id }, data: { position: index + 1 } });
    }
    return null;
  });
}

export function renameCategory(scope: Scope, { from, to }: CategoryRename): Outcome<null> {
  return changeTopic(scope, 'menu', async ({ tx, location }) => {
    const { count } = await tx.menuItem.updateMany({
      where: { locationId: location.id, category: from },
      data: { category: to },
    });
    return count === 0 ? notFound('category') : null;
  });
}
