'use client';

// Every page loads these two, the customer's too, so they are kept small and share one module.
import { use, type ReactNode } from 'react';
import { useInBrowser } from '../ui/use-in-browser';

/** Its children are in the server's HTML, and leave the page as soon as React has taken it over. */
export function UntilStarted({ children }: { children: ReactNode }): ReactNode {
  return useInBrowser() ? null : children;
}

let arrival: Promise<unknown> | undefined;

/**
 * After an error or a 404, Next sends empty HTML and draws the page in the browser. The watch script
 * is then missing, so this loads the polyfills in its place. Any browser with `Iterator` is new
 * enough, or has them already.
 */
export function AfterPolyfills({
  release,
  children,
}: {
  release: string;
  children: ReactNode;
}): ReactNode {
  if (typeof window !== 'undefined' && !('Iterator' in window)) {
    arrival ??= new Promise((resolve) => {
      const script = document.createElement('script');
      script.src = `/_next/static/${release}/polyfills.js`;
      script.onload = script.onerror = resolve;
      document.head.append(script);
    });
  }
  if (arrival) use(arrival);
  return children;
}
