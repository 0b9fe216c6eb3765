import type { LineDto } from '@/lib/api/order';
import type { LineInput } from '@/lib/api/order-input';
import { wordingOf, type Wording } from '@/lib/domain/ticket-changes';
import { newId } from '../../platform/ids';

/** A line is the one before if the sender names its id, or else if it reads the same, or else is the same dish. */
export function linesFrom(given: LineInput[], current: LineDto[]): LineDto[] {
  const lines = given.map((input) => ({
    name: input.name,
    quantity: input.quantity,
    unitPrice: input.unitPrice ?? 0,
    notes: input.notes ?? null,
    modifiers: (input.modifiers ?? []).map(({ name, kind, unitPrice }) => ({
      name,
      kind: kind ?? ('CHOICE' as const),
      unitPrice: unitPrice ?? 0,
    })),
  }));
  const unclaimed = new Set(current);
  const earlier: (LineDto | undefined)[] = [];
  const tests: ((old: LineDto, line: Wording, index: number) => boolean)[] = [
    (old, _, index) => old.id === given[index]?.id,
    (old, line) => old.name === line.name && wordingOf(old) === wordingOf(line),
    (old, line) => old.name === line.name,
  ];
  for (const isSame of tests) {
    for (const [index, line] of lines.entries()) {
      const old = (earlier[index] ??= [...unclaimed].find((candidate) =>
        isSame(candidate, line, index),
      ));
      if (old) unclaimed.delete(old);
    }
  }
  return lines.map((line, index) => {
    const old = earlier[index];
    const sku = given[index]?.sku ?? (old?.name === line.name ? old.sku : null);
    return {
      id: newId().slice(0, 8),
      station: null,
      doneAt: null,
      mark: null,
      ...old,
      ...line,
      sku,
    };
  });
}
