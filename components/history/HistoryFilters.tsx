import { X } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ChangeEvent, ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import { replaceParams } from '@/lib/client/url-state';
import { ORDER_STATUSES } from '@/lib/domain/order-status';
import { STAGES } from '@/lib/domain/stages';
import { statusLabel } from '../order/order-labels';
import { Button } from '../ui/Button';
import { DayField } from '../ui/DayField';
import { SelectField } from '../ui/Field';
import { useFormats } from '../ui/use-formats';
import { useInBrowser } from '../ui/use-in-browser';
import { Sentence } from '../ui/UserText';

/** The filters that only a click in the reports sets. */
const DRILLS = ['dish', 'reason', 'weekHour', 'onTime', 'stage', 'minSeconds'];
export const HISTORY_PARAMS = ['q', 'from', 'to', 'status', 'partner', 'riderId', ...DRILLS];

function Drill(): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  // The server's Intl may not write a weekday or an hour as this browser's does.
  const isInBrowser = useInBrowser();
  const params = useSearchParams();
  const stage = STAGES.find((known) => known === params.get('stage'));
  const weekHour = Math.trunc(Number(params.get('weekHour'))) % (7 * 24) || 0;
  const parts = [
    params.get('dish'),
    params.get('reason'),
    isInBrowser &&
      params.has('weekHour') &&
      `${formats.weekday(Math.floor(weekHour / 24))} ${formats.hour(weekHour % 24)}`,
    params.get('onTime') === 'false' && t('board.filter.late'),
    stage &&
      t('history.slowStage', {
        stage: t(`reports.stages.${stage}`),
        minutes: Math.floor(Number(params.get('minSeconds')) / 60),
      }),
  ].filter(Boolean);
  if (parts.length === 0) return null;
  return (
    <Button
      tone="tinted"
      icon={X}
      className="col-span-full max-w-full justify-self-start"
      onClick={() => replaceParams(Object.fromEntries(DRILLS.map((name) => [name, null])))}
    >
      <span className="truncate">
        <Sentence userTexts={[params.get('dish'), params.get('reason')]}>
          {t('board.filter.showing', { filters: parts.join(' · ') })}
        </Sentence>
      </span>
    </Button>
  );
}

export function HistoryFilters({ seenPartners }: { seenPartners: string[] }): ReactNode {
  const t = useTranslations();
  const params = useSearchParams();
  const riders = useOrdersState((state) => state.riders);
  const orders = useOrdersState((state) => state.orders);
  const partners = new Set(
    [
      params.get('partner'),
      ...seenPartners,
      ...[...orders.values()].map(({ partnerName }) => partnerName),
    ].flatMap((name) => name ?? []),
  );
  const onChange = ({ target }: ChangeEvent<HTMLSelectElement>): void =>
    replaceParams({ [target.name]: target.value });

  const select = (name: string, label: string, options: string[][]): ReactNode => (
    <SelectField label={label} name={name} value={params.get(name) ?? ''} onChange={onChange}>
      {[['', t('common.all')], ...options].map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </SelectField>
  );

  return (
    <div className="grid grid-cols-2 gap-3 md:grid-cols-5">
      {(['from', 'to'] as const).map((name) => (
        <DayField
          key={name}
          label={t(`history.${name}`)}
          day={params.get(name) ?? ''}
          onChange={(day) => replaceParams({ [name]: day })}
        />
      ))}
      {select(
        'status',
        t('history.status'),
        ORDER_STATUSES.map((status) => [status, statusLabel(t, status)]),
      )}
      {select(
        'partner',
        t('board.filter.partner'),
        [...partners].sort().map((name) => [name, name]),
      )}
      {select(
        'riderId',
        t('history.rider'),
        riders.map(({ id, name }) => [id, name]),
      )}
      <Drill />
    </div>
  );
}
