import { useSearchParams } from 'next/navigation';
import { useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { SECOND_MS } from '@/lib/domain/time';
import { closePrompt, usePrompt } from '../order/prompts';

const IDLE_MS = 2 * SECOND_MS;

/**
 * The dialogs about orders are not needed for the first paint, so they are fetched a moment after
 * it: not on demand, because by then the screen may be cut off.
 */
export function LateDialogs(): ReactNode {
  const [loaded, setLoaded] = useState<{ OrderDialogs: ComponentType }>();
  const [failures, setFailures] = useState(0);
  const hasPrompt = usePrompt(({ prompt }) => prompt !== null);
  const isWanted = useSearchParams().has('order') || hasPrompt;
  useEffect(() => closePrompt, []);

  useEffect(() => {
    if (loaded) return;
    const load = (): void =>
      void import('../order/OrderDialogs').then(
        ({ OrderDialogs }) => setLoaded({ OrderDialogs }),
        () => setFailures(failures + 1),
      );
    const timer = setTimeout(load, isWanted && failures === 0 ? 0 : IDLE_MS);
    return () => clearTimeout(timer);
  }, [loaded, isWanted, failures]);

  return loaded && <loaded.OrderDialogs />;
}
