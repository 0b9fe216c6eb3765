import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareInColumn, RANK_PATTERN, rankBeside } from '@/lib/domain/column-order';

const card = (id, minute, priority = 'NORMAL') => ({
  id,
  priority,
  status: 'PREPARING',
  steps: [],
  rank: null,
  promisedAt: new Date(Date.UTC(2026, 2, 1, 19, minute)).toISOString(),
});
const idsOf = (cards) => cards.toSorted(compareInColumn).map(({ id }) => id);

test('high priority comes first, then the earliest promise', () => {
  expect(idsOf([card('c', 30), card('b', 10), card('a', 50, 'HIGH')])).toEqual(['a', 'b', 'c']);
});

test('after any series of placings, each of which changes one card, the order is as placed', () => {
  const placing = fc.tuple(fc.nat(7), fc.nat(6), fc.constantFrom('before', 'after'));
  fc.assert(
    fc.property(fc.array(placing, { maxLength: 40 }), (placings) => {
      let cards = [...'abcdefgh'].map((id, n) => card(id, n >> 1, n < 2 ? 'HIGH' : 'NORMAL'));
      for (const [from, beside, side] of placings) {
        const others = cards.toSpliced(from, 1);
        const rank = rankBeside(others, others[beside], side);
        expect(rank).toMatch(RANK_PATTERN);
        cards = others.toSpliced(beside + Number(side === 'after'), 0, { ...cards[from], rank });
        expect(idsOf(cards)).toEqual(cards.map(({ id }) => id));
      }
    }),
    { seed: 2 },
  );
});
