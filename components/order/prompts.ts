import { create } from 'zustand';
import type { MoveDetails } from '@/lib/client/update-order-status';
import type { OrderStatus } from '@/lib/domain/order-status';

/** A dialog that a command needs. There is one at a time, and it outlives the card that asked. */
export type Prompt =
  | { kind: 'new' }
  /** `allergyNote` is what the caller said before their order was opened. */
  | { kind: 'edit'; orderId: string; allergyNote?: string }
  | { kind: 'cancel' | 'failedDelivery' | 'pin' | 'link' | 'print'; orderId: string }
  | { kind: 'carrier'; orderIds: string[] }
  /** Asks before a move goes ahead of the kitchen. */
  | { kind: 'unfinished'; orderIds: string[]; to: OrderStatus; details?: MoveDetails };

export const usePrompt = create<{ prompt: Prompt | null }>(() => ({ prompt: null }));

export function showPrompt(prompt: Prompt): void {
  usePrompt.setState({ prompt });
}

export function closePrompt(): void {
  usePrompt.setState({ prompt: null });
}
