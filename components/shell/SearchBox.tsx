import { Search } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { replaceParams } from '@/lib/client/url-state';
import { useShortcuts } from '../ui/use-shortcuts';

/** Keeps its text in the URL's `q`. On a phone it is an icon until it has the focus. */
export function SearchBox(): ReactNode {
  const t = useTranslations('shell');
  const query = useSearchParams().get('q') ?? '';
  const input = useRef<HTMLInputElement>(null);
  useShortcuts({ '/': () => input.current?.select() });

  // The URL lags behind the keys, so it writes to the box only while nobody is typing there.
  useEffect(() => {
    if (input.current && document.activeElement !== input.current) input.current.value = query;
  }, [query]);

  function onKeyDown({ key, currentTarget: box }: KeyboardEvent<HTMLInputElement>): void {
    if (key === 'Escape') {
      box.value = '';
      replaceParams({ q: null });
      box.blur();
    } else if (key === 'Enter') {
      setTimeout(() => document.querySelector<HTMLElement>('main [data-order-id]')?.focus());
    }
  }

  return (
    <div
      role="search"
      className="relative flex w-11 shrink-0 items-center max-sm:focus-within:absolute max-sm:focus-within:inset-x-1 max-sm:focus-within:z-10 max-sm:focus-within:w-auto sm:w-52 sm:min-w-28 sm:shrink 2xl:w-72"
    >
      <Search className="pointer-events-none absolute left-3 text-base text-soft" />
      <input
        ref={input}
        type="search"
        aria-label={t('search')}
        placeholder={t('search')}
        defaultValue={query}
        maxLength={200}
        className="h-11 w-full rounded-lg bg-lane pr-2 pl-10 text-base text-ellipsis -outline-offset-2 placeholder:text-soft max-sm:not-focus:bg-transparent max-sm:not-focus:pr-0 max-sm:not-focus:pl-11 pointer-fine:text-sm"
        onChange={(event) => replaceParams({ q: event.target.value })}
        onKeyDown={onKeyDown}
      />
    </div>
  );
}
