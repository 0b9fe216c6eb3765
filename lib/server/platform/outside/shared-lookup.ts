import type { lookup, LookupAddress, LookupAllOptions } from 'node:dns';

type Listener = (error: NodeJS.ErrnoException | null, found: LookupAddress[]) => void;

const underWay = new Map<string, Listener[]>();

/**
 * Joins a lookup of the same name if one is under way. Node runs only two at a time by default, so
 * the calls to one target with a silent name server would otherwise hold up every other name.
 */
export function sharedLookup(
  resolve: typeof lookup,
  name: string,
  options: LookupAllOptions,
  listener: Listener,
): void {
  const key = JSON.stringify([name, options.family, options.hints]);
  const listeners = underWay.get(key) ?? [];
  if (listeners.push(listener) > 1) return;
  underWay.set(key, listeners);
  const answer: Listener = (error, found) => {
    underWay.delete(key);
    for (const each of listeners) each(error, found);
  };
  try {
    resolve(name, options, answer);
  } catch (error) {
    underWay.delete(key);
    throw error;
  }
}
