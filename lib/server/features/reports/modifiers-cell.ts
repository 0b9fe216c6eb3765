import type { Modifier } from '@/lib/domain/modifiers';

const PREFIXES = { ADD: 'ADD ', REMOVE: 'NO ', CHOICE: '' };

/** A line's options as the export words them: "ADD Cheese, NO Onion, Large". */
export function modifiersCell(modifiers: Pick<Modifier, 'kind' | 'name'>[]): string {
  return modifiers.map(({ kind, name }) => PREFIXES[kind] + name).join(', ');
}

/** The inverse, as far as there is one: the cell has no prices, and a name may hold a comma. */
export function modifiersInCell(cell: string): Pick<Modifier, 'kind' | 'name'>[] {
  return (cell ? cell.split(', ') : []).map((part) => {
    const kind =
      (['ADD', 'REMOVE'] as const).find((kind) => part.startsWith(PREFIXES[kind])) ?? 'CHOICE';
    return { kind, name: part.slice(PREFIXES[kind].length) };
  });
}
