import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { TextDto } from '@/lib/api/texts';
import { useOutcomeText } from './use-outcome-text';

/** A text as a line of an order's history. */
export function TextEntry({ text }: { text: TextDto }): ReactNode {
  const t = useTranslations('texts');
  const outcome = useOutcomeText()(text);
  const isTrouble = text.status === 'failed' || text.status === 'unknown';
  return (
    <div className="min-w-0">
      <p className={clsx('font-medium', isTrouble && 'text-warn')}>
        {t('entry', { occasion: t(`occasions.${text.occasion}`), outcome })}
      </p>
      {text.body && (
        <p dir="auto" className="wrap-anywhere whitespace-pre-line text-soft">
          {text.body}
        </p>
      )}
    </div>
  );
}
