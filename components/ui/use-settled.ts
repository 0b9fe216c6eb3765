import { useEffect, useState } from 'react';

const PAUSE_MS = 250;

/** A value once it has stopped changing, so that a search is not sent for every key. */
export function useSettled<T>(value: T): T {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
