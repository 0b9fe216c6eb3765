import { WifiOff } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Formats } from '@/lib/client/formats';
import type { Polled } from '@/lib/client/poller';

interface Props {
  polled: Polled<{ serverTime: string }>;
  formats: Formats;
  /** Shown while all is well. */
  children: ReactNode;
}

export function PolledStatus({
  polled: { connection, data },
  formats,
  children,
}: Props): ReactNode {
  const t = useTranslations('common');
  return (
    <div data-connection={connection} className="text-soft">
      {children}
      {connection === 'stale' && (
        <p
          role="alert"
          className="fixed inset-x-0 top-0 z-20 flex animate-belated items-center justify-center gap-2 bg-alarm p-3 text-base font-semibold text-white"
        >
          <WifiOff />
          {t('noSignal', { time: formats.time(data.serverTime) })}
        </p>
      )}
    </div>
  );
}
