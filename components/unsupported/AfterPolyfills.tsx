'use client';

import { use, type ReactNode } from 'react';

let arrival: Promise<unknown> | undefined;

function loadPolyfills(release: string): Promise<unknown> {
  return (arrival ??= new Promise((resolve) => {
    const script = document.createElement('script');
    script.src = `/_next/static/${release}/polyfills.js`;
    script.onload = script.onerror = resolve;
    document.head.append(script);
  }));
}

/**
 * After an error or a 404, Next sends empty HTML and draws the page in the browser. The watch script
 * is then missing, so this loads the polyfills in its place.
 */
export function AfterPolyfills({
  release,
  children,
}: {
  release: string;
  children: ReactNode;
}): ReactNode {
  const isNeeded =
    typeof window !== 'undefined' &&
    !('Iterator' in window) &&
    !document.getElementById('unsupported-style');
  if (isNeeded || arrival) use(loadPolyfills(release));
  return children;
}
