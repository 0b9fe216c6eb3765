import { create } from 'zustand';

/** A dialog that a command needs. There is one at a time, and it outlives the card that asked. */
export type Prompt =
  | { kind: 'new' }
  | { kind: 'edit' | 'cancel' | 'pin' | 'link' | 'print'; orderId: string }
  | { kind: 'carrier'; orderIds: string[] };

export const usePrompt = create<{ prompt: Prompt | null }>(() => ({ prompt: null }));

export function showPrompt(prompt: Prompt): void {
  usePrompt.setState({ prompt });
}

export function closePrompt(): void {
  usePrompt.setState({ prompt: null });
}
