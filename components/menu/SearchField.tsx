import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { foldText } from '@/lib/domain/search';

/** Keeps the things in whose texts every word of the search occurs, whatever its accents. */
export function matching<T>(
  things: T[],
  search: string,
  textsOf: (thing: T) => (string | null)[],
): T[] {
  if (!search.trim()) return things;
  const words = foldText(search).split(' ');
  return things.filter((thing) => {
    const text = foldText(textsOf(thing).join(' '));
    return words.every((word) => text.includes(word));
  });
}

export function SearchField({
  value,
  onChange,
}: {
  value: string;
  onChange: (value: string) => void;
}): ReactNode {
  const t = useTranslations('menu');
  return (
    <input
      type="search"
      aria-label={t('search')}
      placeholder={t('search')}
      className="control"
      value={value}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}
