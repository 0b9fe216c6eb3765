import { Bell, Volume2, VolumeX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import { recall, remember } from '@/lib/client/device-storage';
import { isWithCooks } from '@/lib/domain/tickets';
import { useChangeAlarm } from '../kitchen/change-alarm';
import { buttonClass, IconButton } from '../ui/Button';
import { Menu, MenuChoice, MenuDivider, MenuItem } from '../ui/Menu';
import { useChime } from '../ui/use-chime';
import { useScreenName, useShownScreen } from './screens';
import { useNewOrderCount } from './use-new-order-notices';

const ONE_RING_MS = 2000;

const useMuted = create(() => ({ isMuted: false }));

function setMuted(isMuted: boolean): void {
  remember('muted', isMuted);
  useMuted.setState({ isMuted });
}

/** True for one ring after an order reaches the cooks. */
function useNewTicket(isInKitchen: boolean): boolean {
  const store = useOrderStore();
  const [isNew, setNew] = useState(false);
  useEffect(() => {
    if (!isInKitchen) return;
    return store.state.subscribe(({ ordersByStatus }, before) => {
      const wasWithCooks = ({ id }: OrderListDto): boolean =>
        [before.orders.get(id)].some((order) => order && isWithCooks(order));
      if (!before.isLoaded || ordersByStatus.CONFIRMED.filter(isWithCooks).every(wasWithCooks))
        return;
      setNew(true);
      setTimeout(() => setNew(false), ONE_RING_MS);
    });
  }, [store, isInKitchen]);
  return isNew;
}

function NotificationItem(): ReactNode {
  const t = useTranslations('shell.sound');
  const permission =
    isSecureContext && 'Notification' in window ? Notification.permission : 'impossible';
  return (
    <MenuItem
      icon={Bell}
      disabled={permission !== 'default'}
      onSelect={() => void Notification.requestPermission()}
    >
      {t(`notifications.${permission}`)}
    </MenuItem>
  );
}

export function SoundControl(): ReactNode {
  const t = useTranslations('shell.sound');
  const { isMuted } = useMuted();
  // A saved screen starts with its own setting, and any other with what this device chose last.
  const hasSound = useShownScreen(({ screen }) => screen?.look.hasSound);
  useEffect(
    () =>
      useMuted.setState({
        isMuted: hasSound === undefined ? (recall<boolean>('muted') ?? false) : !hasSound,
      }),
    [hasSound],
  );
  const isInKitchen = useScreenName() === 'kitchen';
  const hasNewTicket = useNewTicket(isInKitchen);
  const hasNewOrder = useNewOrderCount() > 0 || hasNewTicket;
  // The kitchen rings for what its cooks must see, and other screens for an order's alert.
  const hasAlert = useOrdersState(({ orders }) => [...orders.values()].some(({ alert }) => alert));
  const hasChange = useChangeAlarm(({ isRinging }) => isRinging) || (hasAlert && !isInKitchen);
  const sound = isMuted ? null : hasChange ? 'change' : hasNewOrder ? 'order' : null;
  const isBlocked = useChime(sound);

  if (isBlocked && !isMuted) {
    return (
      <button
        type="button"
        data-sound="blocked"
        className={`${buttonClass('plain', 'md:px-3')} border-warn bg-warn-tint! text-warn`}
      >
        <VolumeX className="text-base" />
        <span className="max-md:sr-only">{t('blocked')}</span>
      </button>
    );
  }
  const state = isMuted ? 'off' : sound ? 'ringing' : 'on';
  return (
    <Menu
      trigger={
        <IconButton
          data-sound={state}
          data-tune={sound ?? undefined}
          label={t(isMuted ? 'isOff' : 'isOn')}
          icon={isMuted ? VolumeX : Volume2}
        />
      }
    >
      <MenuChoice
        label={t('title')}
        value={isMuted ? 'off' : 'on'}
        options={[
          ['on', t('on')],
          ['off', t('off')],
        ]}
        onChange={(value) => setMuted(value === 'off')}
      />
      <MenuDivider />
      <NotificationItem />
    </Menu>
  );
}
