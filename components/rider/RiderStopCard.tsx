import { clsx } from 'clsx';
import { Banknote, CloudUpload, CreditCard, Navigation, Phone } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode } from 'react';
import type { RiderStop } from '@/lib/api/rider-page';
import type { Formats } from '@/lib/client/formats';
import { navigationUrl, telephoneUrl } from '@/lib/client/phone-links';
import type { RiderStore } from '@/lib/client/rider-store';
import { changeDue } from '@/lib/domain/payment';
import { buttonClass } from '../ui/Button';
import { useInBrowser } from '../ui/use-in-browser';
import { DishList, Joined } from '../ui/UserText';
import { FailureNote, ReturningStop } from './FailedStop';
import { StopActions } from './StopActions';

interface Props {
  stop: RiderStop;
  isPending: boolean;
  isNew: boolean;
  store: RiderStore;
  formats: Formats;
  now: string;
  onDoorstep: () => void;
}

function Payment({ stop, formats }: Pick<Props, 'stop' | 'formats'>): ReactNode {
  const t = useTranslations('rider');
  const { method, tendered } = stop.payment;
  const money = (amount: number): string => formats.money(amount, stop.currency);
  const way = method === 'CASH' || method === 'CARD' ? method : 'unknown';
  if (stop.amountDue === 0 && (method === 'PREPAID' || stop.total > 0))
    return <p className="text-soft">{t('prepaid')}</p>;
  return (
    <div className="flex gap-2.5 rounded-lg bg-lane p-3">
      {method === 'CARD' ? <CreditCard className="mt-1" /> : <Banknote className="mt-1" />}
      <p className="tabular-nums">
        <b className="block text-lg" suppressHydrationWarning>
          {t(`collect.${way}`, { amount: money(stop.amountDue) })}
        </b>
        {way === 'unknown' && <bdi>{stop.paymentLabel}</bdi>}
        {changeDue(stop) > 0 && (
          <span suppressHydrationWarning>
            {t('change', { tendered: money(tendered ?? 0), change: money(changeDue(stop)) })}
          </span>
        )}
      </p>
    </div>
  );
}

export function RiderStopCard(props: Props): ReactNode {
  const { stop, isPending, isNew, store, formats, now } = props;
  const t = useTranslations('rider');
  const { customer, address } = stop;
  const isLate = stop.promisedAt < now;
  const route = navigationUrl(address, useInBrowser() ? navigator.userAgent : '');
  if (stop.redelivery === 'COMING_BACK') return <ReturningStop {...{ stop, store }} />;
  return (
    <li
      data-order-id={stop.id}
      className={clsx('grid grid-cols-1 gap-3 panel p-4', isNew && 'outline-3 outline-accent')}
      onClick={() => store.newStops.markSeen([stop.id])}
    >
      <div className="flex flex-wrap items-center gap-2">
        <h2 className="mr-auto text-2xl font-bold tabular-nums">#{stop.displayNumber}</h2>
        {isNew && <span className="chip bg-accent text-on-accent">{t('new')}</span>}
        {isPending && <CloudUpload role="img" aria-label={t('pending', { count: 1 })} />}
        <span
          className={`chip ${isLate ? 'bg-alarm text-white' : 'bg-lane'}`}
          suppressHydrationWarning
        >
          {t(isLate ? 'overdue' : 'due', { time: formats.timeFrom(now, stop.promisedAt) })}
        </span>
      </div>
      <div className="whitespace-pre-line">
        <p className="text-lg font-semibold">
          <bdi>{address.text}</bdi>
        </p>
        <p>
          <Joined parts={[customer.name, address.instructions, stop.notes]} />
        </p>
        <p className="mt-1 text-sm text-soft">
          <DishList items={stop.items} />
        </p>
      </div>
      {stop.isWaitingForKitchen && stop.status === 'READY' && (
        <p className="rounded-lg bg-danger-tint p-3 font-medium text-danger">{t('unfinished')}</p>
      )}
      <Payment stop={stop} formats={formats} />
      <FailureNote stop={stop} />
      <div className="flex gap-2 *:min-h-13 *:flex-1 empty:hidden">
        {route && (
          <a href={route} target="_blank" rel="noreferrer" className={buttonClass()}>
            <Navigation />
            {t('navigate')}
          </a>
        )}
        {customer.phone && (
          <a href={telephoneUrl(customer.phone)} className={buttonClass()}>
            <Phone />
            {t('call')}
          </a>
        )}
      </div>
      <StopActions {...props} />
    </li>
  );
}
