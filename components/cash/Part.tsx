import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

interface Props {
  title: string;
  /** In small print at its foot. */
  hint?: string | false;
  isEmpty?: boolean;
  children: ReactNode;
}

/** A titled part of the end-of-day sheet: a card on a screen, and plain on paper. */
export function Part({ title, hint, isEmpty, children }: Props): ReactNode {
  const t = useTranslations('endOfDay');
  return (
    <section
      aria-label={title}
      className="min-w-0 panel p-4 print:rounded-none print:border-0 print:p-0"
    >
      <h2 className="mb-1 text-base font-semibold print:border-b print:border-black">{title}</h2>
      {isEmpty ? <p className="py-1 text-soft">{t('none')}</p> : children}
      {hint && !isEmpty && <p className="mt-2 text-xs text-soft print:mt-1">{hint}</p>}
    </section>
  );
}
