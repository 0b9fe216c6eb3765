import { create } from 'zustand';

interface Selection {
  ids: ReadonlySet<string>;
  /** Where a Shift-click's range starts. */
  anchorId: string | null;
}

const NOTHING: Selection = { ids: new Set(), anchorId: null };

export const useSelection = create<Selection>(() => NOTHING);

export function selectedIds(): string[] {
  return [...useSelection.getState().ids];
}

export function select(ids: Iterable<string>): void {
  useSelection.setState({ ids: new Set(ids) });
}

export function clearSelection(): void {
  useSelection.setState(NOTHING);
}

export function toggleSelected(id: string): void {
  const ids = new Set(useSelection.getState().ids);
  if (!ids.delete(id)) ids.add(id);
  useSelection.setState({ ids, anchorId: id });
}

/** Adds the cards from the last one picked to this one, if both are in `column`. */
export function selectRange(id: string, column: readonly string[]): void {
  const ends = [column.indexOf(useSelection.getState().anchorId ?? ''), column.indexOf(id)];
  if (ends.includes(-1)) return toggleSelected(id);
  select([...selectedIds(), ...column.slice(Math.min(...ends), Math.max(...ends) + 1)]);
}

/** An action on a selected card is an action on all of them. */
export function withSelection(id: string): string[] {
  return useSelection.getState().ids.has(id) ? selectedIds() : [id];
}
