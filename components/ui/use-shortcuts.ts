import { useEffect, useEffectEvent } from 'react';
import { create } from 'zustand';
import { recall, remember } from '@/lib/client/device-storage';

/** By `KeyboardEvent.key`, in lower case for letters. */
export type Shortcuts = Record<string, (() => void) | undefined>;

const TAKES_KEYS = 'input:not([type=checkbox]), textarea, select, [role=dialog], [role=menu]';

/** Speech input types letters by accident, so they can be switched off (WCAG 2.1.4). */
export const useLetterKeys = create(() => ({ areOn: recall<boolean>('letter-keys') ?? true }));

export function setLetterKeys(areOn: boolean): void {
  remember('letter-keys', areOn);
  useLetterKeys.setState({ areOn });
}

/** Single keys, as a bump bar sends them. They rest while someone types or a dialog is open. */
export function useShortcuts(shortcuts: Shortcuts): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if ((event.target as Element).closest?.(TAKES_KEYS)) return;
    const isLetter = event.key.length === 1;
    if (isLetter && !useLetterKeys.getState().areOn) return;
    const run = shortcuts[isLetter ? event.key.toLowerCase() : event.key];
    // A key held down may travel, but must not run an order through every column.
    if (!run || (event.repeat && !event.key.startsWith('Arrow'))) return;
    event.preventDefault();
    run();
  });

  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}
