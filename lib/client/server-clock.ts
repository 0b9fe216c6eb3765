import { SECOND_MS } from '@/lib/domain/time';

let offsetMs = 0;
let tickedAtMs = 0;
let timer: ReturnType<typeof setInterval> | undefined;
const listeners = new Set<() => void>();

/** The time by the server's clock, whatever this device believes. */
export function serverNow(): number {
  return Date.now() + offsetMs;
}

function tick(): void {
  tickedAtMs = serverNow();
  for (const listener of listeners) listener();
}

export function setServerTime(time: string): void {
  const measuredMs = Date.parse(time) - Date.now();
  // Following every wobble of the network would make timers flicker between two minutes.
  if (Math.abs(measuredMs - offsetMs) < SECOND_MS) return;
  offsetMs = measuredMs;
  tick();
}

/** The same for all who read it within one tick. */
export function tickedNow(): number {
  if (!timer && Math.abs(serverNow() - tickedAtMs) > SECOND_MS) tickedAtMs = serverNow();
  return tickedAtMs;
}

/** Every timer on the screen shares this one interval. */
export function onTick(listener: () => void): () => void {
  listeners.add(listener);
  timer ??= setInterval(tick, SECOND_MS);
  return () => {
    listeners.delete(listener);
    if (listeners.size > 0) return;
    clearInterval(timer);
    timer = undefined;
  };
}
