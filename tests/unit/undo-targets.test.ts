import { expect, test } from 'vitest';
import { undoOf, UndoTargets } from '@/lib/client/undo-targets';

const TAPPED_AT = '2026-03-01T19:00:00.000Z';
const confirmedAt = (at, version) => ({ id: 'a', status: 'CONFIRMED', version, steps: [{ at }] });
/** As the screen shows it while the move is on its way: still with the version from before. */
const shown = confirmedAt(TAPPED_AT, 1);
const mine = confirmedAt('2026-03-01T19:00:00.250Z', 3);

function versionSent(answered, current) {
  const targets = new UndoTargets();
  targets.learn(Date.parse(TAPPED_AT), answered);
  return targets.aim(undoOf(shown), new Map([['a', current]])).version;
}

test('an undo of a move that was still on its way gets that move’s version', () => {
  expect(versionSent([mine], mine)).toBe(3);
});

test('an undo still fits after a later move was itself undone', () => {
  expect(versionSent([mine], { ...mine, version: 5 })).toBe(5);
});

test('an undo keeps its old version if the step is now a colleague’s', () => {
  const theirs = confirmedAt('2026-03-01T19:00:03.000Z', 5);
  expect([versionSent([mine], theirs), versionSent([], theirs)]).toEqual([1, 1]);
});
