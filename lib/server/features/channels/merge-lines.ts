import type { LineDto } from '@/lib/api/order';
import type { LineInput } from '@/lib/api/order-input';
import { shortDigest } from '../../platform/secrets';

const PARTS = ['name', 'quantity', 'unitPrice', 'notes', 'modifiers'] as const;
type Part = (typeof PARTS)[number];

/** A line as a channel last sent it: a digest of each part, and the id that it has in the order. */
export type SentLine = Record<Part, string> & { id: string };

export function sentLineOf(line: LineInput, id: string): SentLine {
  const digests = PARTS.map((part) => [part, shortDigest(line[part])]);
  return { ...Object.fromEntries(digests), id };
}

function isUnchanged(line: LineInput, sent: SentLine, parts: readonly Part[] = PARTS): boolean {
  return parts.every((part) => sent[part] === shortDigest(line[part]));
}

/** For each of the channel's lines, what it sent for it before: the same line, or else the same dish. */
export function pairLines(given: LineInput[], sent: SentLine[]): (SentLine | undefined)[] {
  const unclaimed = new Set(sent);
  const pairs: (SentLine | undefined)[] = [];
  for (const parts of [PARTS, ['name'] as const]) {
    for (const [index, line] of given.entries()) {
      const pair = (pairs[index] ??= [...unclaimed].find((old) => isUnchanged(line, old, parts)));
      if (pair) unclaimed.delete(pair);
    }
  }
  return pairs;
}

/** The order's line, with those parts replaced that the channel has changed. */
function mergeLine(current: LineDto, given: LineInput, sent: SentLine): LineInput {
  const changed = PARTS.filter((part) => !isUnchanged(given, sent, [part]));
  return { ...current, ...Object.fromEntries(changed.map((part) => [part, given[part]])) };
}

/** The channel's line in the place of one that staff added, with all that they told the cooks. */
function withInstructionsOf(twin: LineDto, line: LineInput): LineInput {
  const given = line.modifiers ?? [];
  const own = twin.modifiers.filter(({ name }) => !given.some((option) => option.name === name));
  return { ...line, id: twin.id, notes: twin.notes ?? line.notes, modifiers: [...given, ...own] };
}

/**
 * Lays a channel's changes over the order's lines, and keeps what staff added, changed or took off.
 * `theirs` has a place for each given line, which is empty if staff took that line off.
 */
export function mergeLines(
  current: LineDto[],
  given: LineInput[],
  sent: SentLine[],
): { theirs: (LineInput | undefined)[]; ours: LineDto[] } {
  const ours = new Set(current.filter(({ id }) => !sent.some((line) => line.id === id)));
  const theirs = pairLines(given, sent).map((pair, index) => {
    const line = given[index] as LineInput;
    const kept = current.find(({ id }) => id === pair?.id);
    if (pair && kept) return mergeLine(kept, line, pair);
    if (pair) return isUnchanged(line, pair) ? undefined : line;
    // Staff who add a dish here often add it in the shop as well.
    const twin = [...ours].find(({ name }) => name === line.name);
    if (!twin) return line;
    ours.delete(twin);
    return withInstructionsOf(twin, line);
  });
  // An order needs a line, so the channel's come back if staff had taken off all that remain.
  const isEmpty = ours.size === 0 && theirs.every((line) => !line);
  return { theirs: isEmpty ? given : theirs, ours: [...ours] };
}
