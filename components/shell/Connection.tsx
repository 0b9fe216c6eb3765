import { HardDrive, WifiOff } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, type ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import { leaveEndedSession } from '@/lib/client/sign-out';
import { useClock } from '../ui/use-clock';
import { useFormats } from '../ui/use-formats';

export function ConnectionIndicator(): ReactNode {
  const t = useTranslations('shell.connection');
  const connection = useOrdersState((state) => state.connection);
  const isSignedOut = useOrdersState((state) => state.isSignedOut);
  const isLive = connection === 'live';

  // Home leads to a location that is still open to them.
  useEffect(() => {
    if (connection !== 'denied') return;
    if (isSignedOut) leaveEndedSession();
    else location.replace('/');
  }, [connection, isSignedOut]);

  return (
    <p
      data-connection={isLive ? 'live' : 'stale'}
      className="flex shrink-0 items-center gap-1.5 px-2 font-medium whitespace-nowrap text-soft"
    >
      {isLive ? (
        <span className="size-2 rounded-full bg-good" />
      ) : (
        <WifiOff className={connection === 'stale' ? 'text-danger' : ''} />
      )}
      <span className="max-xl:sr-only">{t(connection)}</span>
    </p>
  );
}

const BANNER = 'flex items-center justify-center gap-3 bg-alarm px-4 py-2.5 text-base text-white';

export function NotSavingBanner(): ReactNode {
  const t = useTranslations('shell.connection');
  const isShown = useOrdersState(({ connection, isSaving }) => connection === 'live' && !isSaving);
  if (!isShown) return null;
  return (
    <p role="alert" className={BANNER}>
      <HardDrive className="text-xl" />
      <span>
        <b>{t('notSaving')}</b> {t('notSavingHelp')}
      </span>
    </p>
  );
}

export function StaleBanner(): ReactNode {
  const t = useTranslations('shell.connection');
  const formats = useFormats();
  const isStale = useOrdersState(({ connection }) => connection === 'stale');
  const dataTimeMs = useOrdersState((state) => state.dataTimeMs);
  const pendingCount = useOrdersState((state) => (isStale ? state.pendingCount : 0));
  const time = useClock((nowMs) =>
    isStale && dataTimeMs ? formats.timeFrom(nowMs, dataTimeMs) : null,
  );
  if (!isStale) return null;

  return (
    <p role="alert" className={BANNER}>
      <WifiOff className="text-xl" />
      <span>
        <b>{time ? t('staleSince', { time }) : t('neverLoaded')}</b>{' '}
        {t('retrying', { count: pendingCount })}
      </span>
    </p>
  );
}
