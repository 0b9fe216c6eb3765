import { customAlphabet } from 'nanoid';

const LOWER = '0123456789abcdefghijklmnopqrstuvwxyz';

/** Lower case alone, so that ids sort alike in both engines and fit in a fractional index. */
export const newId: () => string = customAlphabet(LOWER, 20);

let lastTick = 0;

/** Ids from one process sort as they were made, so orders and jobs that arrive together keep their turn. */
export function newSortableId(): string {
  lastTick = Math.max(lastTick + 1, Date.now() * 1000);
  return lastTick.toString(36).padStart(11, '0') + newId().slice(11);
}

/** For links and keys: 190 bits that survive being selected by a double click. */
export const newToken: () => string = customAlphabet(LOWER + 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', 32);
