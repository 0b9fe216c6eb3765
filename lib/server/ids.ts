import { customAlphabet } from 'nanoid';

const LOWER = '0123456789abcdefghijklmnopqrstuvwxyz';

/** Lower case alone, so that ids sort alike in both engines and fit in a fractional index. */
export const newId: () => string = customAlphabet(LOWER, 20);

/** For links and keys: 190 bits that survive being selected by a double click. */
export const newToken: () => string = customAlphabet(LOWER + 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', 32);
