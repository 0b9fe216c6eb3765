import { create } from 'zustand';

/** The dialogs that are not about an order. */
export type ShellDialog = 'shortcuts' | 'password' | 'deleteSample' | 'signOut';

export const useShellDialog = create<{ dialog: ShellDialog | null }>(() => ({ dialog: null }));

export function showShellDialog(dialog: ShellDialog): void {
  useShellDialog.setState({ dialog });
}

export function closeShellDialog(): void {
  useShellDialog.setState({ dialog: null });
}
