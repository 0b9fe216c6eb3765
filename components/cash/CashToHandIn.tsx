import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { RiderPage } from '@/lib/api/rider-page';
import type { Formats } from '@/lib/client/formats';

interface Props extends Pick<RiderPage, 'cash'>, Pick<Formats, 'money'> {
  /** Missing from a reply that the phone kept before an upgrade. */
  floats?: RiderPage['floats'];
}

/** On a rider's own page: the sum that the manager will expect, in each currency. */
export function CashToHandIn({ cash, floats = [], money }: Props): ReactNode {
  const t = useTranslations('rider');
  return [...new Set([...cash, ...floats].map(({ currency }) => currency))].map((currency) => {
    const [collected = 0, float = 0] = [cash, floats].map(
      (sums) => sums.find((sum) => sum.currency === currency)?.amount,
    );
    return (
      <p key={currency} className="px-1 font-semibold" suppressHydrationWarning>
        {t('holding', { amount: money(collected + float, currency) })}{' '}
        {float > 0 && (
          <span className="block font-normal text-soft" suppressHydrationWarning>
            {t('withFloat', { amount: money(float, currency) })}
          </span>
        )}
      </p>
    );
  });
}
