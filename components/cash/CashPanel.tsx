import { Banknote } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import type { Holding, HoldingToCount } from '@/lib/api/cash';
import { api } from '@/lib/client/api';
import { Button } from '../ui/Button';
import { useApiQuery } from '../ui/use-api-query';
import { useFormats } from '../ui/use-formats';
import { EndOfDayLink } from './EndOfDayLink';
import { HoldingParts } from './HoldingParts';
import { SettleDialog } from './SettleDialog';

const keyOf = ({ riderId, currency }: Holding): string => riderId + currency;

/** The floats and the cash that riders have not yet handed in. */
export function CashPanel(): ReactNode {
  const t = useTranslations('cash');
  const formats = useFormats();
  const { slug } = useOrderStore();
  const delivered = useOrdersState(({ ordersByStatus }) => ordersByStatus.DELIVERED);
  const { data } = useApiQuery(api.cash.holdings, { slug }, { refetchOn: delivered });
  const [seen, setSeen] = useState<HoldingToCount>();
  if (!data) return null;

  return (
    <section aria-label={t('held')} className="grid gap-1 rounded-xl border p-1.5 pl-3">
      <div className="flex flex-wrap items-center justify-between gap-x-2">
        <h2 className="flex min-h-11 items-center gap-2 font-semibold">
          <Banknote />
          {t('held')}
        </h2>
        <EndOfDayLink tone="quiet" />
      </div>
      {data.holdings.length === 0 && <p className="pb-1.5 text-soft">{t('noneHeld')}</p>}
      {data.holdings.map((holding) => (
        <div key={keyOf(holding)} data-holder={holding.riderId} className="flex items-center gap-3">
          <span className="flex-1">
            <bdi>{holding.riderName}</bdi>
            <span className="block text-xs text-soft">
              <HoldingParts {...holding} />
            </span>
          </span>
          <b className="whitespace-nowrap tabular-nums">
            {formats.money(holding.expected, holding.currency)}
          </b>
          <Button onClick={() => setSeen(holding)}>{t('settle')}</Button>
        </div>
      ))}
      {seen && (
        <SettleDialog
          seen={seen}
          current={data.holdings.find((holding) => keyOf(holding) === keyOf(seen))}
          onSee={setSeen}
          onClose={() => setSeen(undefined)}
        />
      )}
    </section>
  );
}
