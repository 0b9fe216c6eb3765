import type { MouseEvent } from 'react';

/** By the second click another order has slid under the pointer, and must not be moved unseen. */
export function isSecondOfDoubleClick({ detail }: MouseEvent): boolean {
  return detail > 1;
}
