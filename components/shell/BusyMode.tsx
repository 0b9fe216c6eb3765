import { Hourglass } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useMay, useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { busyMinutesAt } from '@/lib/domain/schedule';
import { buttonClass, IconButton } from '../ui/Button';
import { Menu, MenuChoice } from '../ui/Menu';
import { useActionMutation } from '../ui/use-action-mutation';
import { useClock } from '../ui/use-clock';
import { useFormats } from '../ui/use-formats';

const EXTRA_MINUTES = [10, 20, 30];

export function useBusyMinutes(): number {
  const location = useOrdersState((state) => state.location);
  return useClock((nowMs) => busyMinutesAt(location, nowMs));
}

export function BusyChoice(): ReactNode {
  const t = useTranslations('shell.busy');
  const send = useActionMutation();
  const { slug } = useOrderStore();
  return (
    <MenuChoice
      label={t('title')}
      value={String(useBusyMinutes())}
      options={[
        ['0', t('off')],
        ...EXTRA_MINUTES.map((count) => [String(count), t('option', { count })] as const),
      ]}
      onChange={(minutes) =>
        send(requestTo(api.kitchen.setBusy, { slug, body: { extraMinutes: Number(minutes) } }))
      }
    />
  );
}

export function BusyMode(): ReactNode {
  const t = useTranslations('shell.busy');
  const formats = useFormats();
  const count = useBusyMinutes();
  const until = useOrdersState(({ location }) => location.busyUntil);
  if (!useMay('operate')) return null;
  const trigger =
    count > 0 && until ? (
      <button
        type="button"
        className={`${buttonClass('plain', '2xl:px-3')} border-warn bg-warn-tint! text-warn`}
      >
        <Hourglass />
        <span className="max-2xl:sr-only" suppressHydrationWarning>
          {t('on', { count, time: formats.time(until) })}
        </span>
      </button>
    ) : (
      <IconButton label={t('title')} icon={Hourglass} className="max-sm:hidden" />
    );
  return (
    <Menu trigger={trigger}>
      <BusyChoice />
    </Menu>
  );
}
