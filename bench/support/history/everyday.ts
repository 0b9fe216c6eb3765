import { must } from '../../../tests/support/api-client';
import { median, rounded, timed } from '../figures';
import { timeMoves } from '../moves';
import { OPEN_ORDERS, type Restaurant } from './restaurant';

/** The restaurants take turns, so that the machine's moods fall on all alike. */
export async function compareEverydayWork(
  full: Restaurant[],
  empty: Restaurant,
): Promise<object[]> {
  const all = [empty, ...full];
  const times = all.map(() => ({ board: [] as number[], move: [] as number[] }));
  for (let round = 0; round < 200; round++) {
    for (const [index, { key, orders }] of all.entries()) {
      times[index].board.push(await timed(() => must(key.get('/board'))));
      const order = orders[round % OPEN_ORDERS];
      times[index].move.push(...(await timeMoves(key, [order], Infinity, (count) => count >= 2)));
    }
  }
  return times.map(({ board, move }, index) => ({
    size: all[index].size,
    boardMs: rounded(median(board)),
    boardRatio: rounded(median(board) / median(times[0].board)),
    moveMs: rounded(median(move)),
    moveRatio: rounded(median(move) / median(times[0].move)),
  }));
}
