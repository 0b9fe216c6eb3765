import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Formats } from '@/lib/client/formats';
import type { Polled } from '@/lib/client/poller';
import { ConnectionStatus } from './ConnectionStatus';

interface Props {
  polled: Polled<{ serverTime: string }>;
  formats: Formats;
  /** Shown while all is well. */
  children: ReactNode;
}

export function PolledStatus({ polled, formats, children }: Props): ReactNode {
  const t = useTranslations('common');
  const warning = t('noSignal', { time: formats.time(polled.data.serverTime) });
  return <ConnectionStatus {...{ polled, warning }}>{children}</ConnectionStatus>;
}
