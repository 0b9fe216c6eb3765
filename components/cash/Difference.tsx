import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useMoney, type Money } from './use-money';

/** In words, since a minus sign is easy to miss and paper has no colour. */
export function useDifferenceText(money: Money): (difference: number) => string {
  const t = useTranslations('cash');
  return (difference) =>
    difference === 0
      ? t('exact')
      : t(difference < 0 ? 'short' : 'over', { amount: money(Math.abs(difference)) });
}

export function Difference({ amount, currency }: { amount: number; currency: string }): ReactNode {
  const textOf = useDifferenceText(useMoney(currency));
  const colour = amount === 0 ? 'text-good' : amount < 0 ? 'text-danger' : 'text-warn';
  return <span className={clsx('font-semibold tabular-nums', colour)}>{textOf(amount)}</span>;
}
