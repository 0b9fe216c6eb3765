import { useEffect, useRef, useState } from 'react';
import { Chime, type Sound } from '@/lib/client/chime';

/** Rings or not, and tells whether the browser is blocking sound. Any tap or key tries again. */
export function useChime(sound: Sound | null): boolean {
  const chime = useRef<Chime>(null);
  const [isBlocked, setBlocked] = useState(false);

  useEffect(() => {
    const player = (chime.current ??= new Chime());
    const listening = new AbortController();
    const play = async (): Promise<void> => {
      const isAllowed = await player.set(sound);
      if (listening.signal.aborted) return;
      setBlocked(!isAllowed);
      if (isAllowed) listening.abort();
    };
    for (const type of ['click', 'keydown'])
      addEventListener(type, play, { signal: listening.signal });
    void play();
    return () => {
      listening.abort();
      void player.stop();
    };
  }, [sound]);

  return isBlocked;
}
