import type { KeyboardEvent, MouseEvent } from 'react';
import { openOrder } from '@/lib/client/url-state';

/** React also bubbles events up from portals, so a menu's would count as the card's. */
export function isOnCardItself({ target, currentTarget }: MouseEvent): boolean {
  return currentTarget.contains(target as Node) && !(target as Element).closest('button, label, a');
}

/** Handlers by which a click or Enter on a card opens its order. */
export function opensOrder(id: string) {
  return {
    onClick(event: MouseEvent): void {
      if (isOnCardItself(event)) openOrder(id);
    },
    onKeyDown(event: KeyboardEvent): void {
      if (event.key !== 'Enter' || event.target !== event.currentTarget) return;
      event.preventDefault();
      openOrder(id);
    },
  };
}
