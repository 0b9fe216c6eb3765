import { useEffect, type RefObject } from 'react';
import { create } from 'zustand';

interface FocusRequest {
  orderId: string;
  /** Scroll to the card. Only keyboard users want that; it would pull a column from under a finger. */
  isRevealed: boolean;
}

// A moved card is a new element in another column, so focus is asked for by order and not by node.
export const useFocusRequest = create<{ request: FocusRequest | null }>(() => ({ request: null }));

export function focusCard(
  orderId: string,
  isRevealed = document.querySelector(':focus-visible') !== null,
): void {
  const request = { orderId, isRevealed };
  useFocusRequest.setState({ request });
  // Left standing, it would take the focus when the card is next scrolled into view.
  setTimeout(
    () =>
      useFocusRequest.setState((state) => (state.request === request ? { request: null } : state)),
    300,
  );
}

export function focusedOrderId(): string | undefined {
  return document.activeElement?.closest<HTMLElement>('[data-order-id]')?.dataset.orderId;
}

export function useTakesFocus(
  node: RefObject<HTMLElement | null>,
  isMine: (orderId: string) => boolean,
): void {
  const request = useFocusRequest((state) =>
    state.request && isMine(state.request.orderId) ? state.request : null,
  );
  useEffect(() => {
    if (request && !document.querySelector('[role=dialog]'))
      node.current?.focus({ preventScroll: true });
  }, [node, request]);
}
