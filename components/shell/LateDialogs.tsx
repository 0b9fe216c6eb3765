import { useSearchParams } from 'next/navigation';
import { useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { SECOND_MS } from '@/lib/domain/time';
import { closePrompt, usePrompt } from '../order/prompts';
import { closeShellDialog, useShellDialog } from './shell-dialog';

const IDLE_MS = 2 * SECOND_MS;

/**
 * The dialogs are not needed for the first paint, so they are fetched a moment after
 * it: not on demand, because by then the screen may be cut off.
 */
export function LateDialogs(): ReactNode {
  const [loaded, setLoaded] = useState<{ Dialogs: ComponentType }>();
  const [failures, setFailures] = useState(0);
  const hasPrompt = usePrompt(({ prompt }) => prompt !== null);
  const hasShellDialog = useShellDialog(({ dialog }) => dialog !== null);
  const isWanted = useSearchParams().has('order') || hasPrompt || hasShellDialog;
  useEffect(() => closePrompt, []);
  useEffect(() => closeShellDialog, []);

  useEffect(() => {
    if (loaded) return;
    const load = (): void =>
      void import('./Dialogs').then(
        ({ Dialogs }) => setLoaded({ Dialogs }),
        () => setFailures(failures + 1),
      );
    const timer = setTimeout(load, isWanted && failures === 0 ? 0 : IDLE_MS);
    return () => clearTimeout(timer);
  }, [loaded, isWanted, failures]);

  return loaded && <loaded.Dialogs />;
}
