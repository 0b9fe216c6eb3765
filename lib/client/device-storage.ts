const PREFIX = 'ticketrail:';

let isRemembering = true;

/** Storage can be switched off or full. The screen then still works, without its memory. */
function tolerating<T>(access: (storage: Storage) => T): T | undefined {
  try {
    return access(localStorage);
  } catch {
    return undefined;
  }
}

export function recall<T>(key: string): T | undefined {
  return tolerating((storage) => JSON.parse(storage.getItem(PREFIX + key) ?? '') as T);
}

export function remember(key: string, value: unknown): void {
  if (isRemembering) tolerating((storage) => storage.setItem(PREFIX + key, JSON.stringify(value)));
}

/** Until the next page load. */
export function stopRemembering(): void {
  isRemembering = false;
}

export function forget(key: string): void {
  tolerating((storage) => storage.removeItem(PREFIX + key));
}

export function keysStartingWith(start: string): string[] {
  const keys = tolerating((storage) => Object.keys(storage)) ?? [];
  return keys
    .filter((key) => key.startsWith(PREFIX + start))
    .map((key) => key.slice(PREFIX.length));
}

/** Keys that start with this hold a restaurant's or its customers' details, and go when someone signs out. */
export const PRIVATE = 'private:';

/** The pages kept for offline use go too. */
export function forgetPrivate(): void {
  keysStartingWith(PRIVATE).forEach(forget);
  if (isSecureContext)
    void caches.keys().then((names) => names.forEach((name) => void caches.delete(name)));
}
