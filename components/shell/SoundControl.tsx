import { Bell, Volume2, VolumeX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { Chime } from '@/lib/client/chime';
import { recall, remember } from '@/lib/client/device-storage';
import { buttonClass, IconButton } from '../ui/Button';
import { Menu, MenuChoice, MenuDivider, MenuItem } from '../ui/Menu';
import { useNewOrderCount } from './use-new-order-notices';

const useMuted = create(() => ({ isMuted: false }));

export function setMuted(isMuted: boolean): void {
  remember('muted', isMuted);
  useMuted.setState({ isMuted });
}

/** Rings or not, and tells whether the browser is blocking sound. Any tap or key tries again. */
function useChime(isRinging: boolean): boolean {
  const chime = useRef<Chime>(null);
  const [isBlocked, setBlocked] = useState(false);

  useEffect(() => {
    const player = (chime.current ??= new Chime());
    const listening = new AbortController();
    const play = async (): Promise<void> => {
      const isAllowed = await player.set(isRinging);
      if (listening.signal.aborted) return;
      setBlocked(!isAllowed);
      if (isAllowed) listening.abort();
    };
    for (const type of ['click', 'keydown'])
      addEventListener(type, play, { signal: listening.signal });
    void play();
    return () => {
      listening.abort();
      player.stop();
    };
  }, [isRinging]);

  return isBlocked;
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
  useEffect(() => useMuted.setState({ isMuted: recall<boolean>('muted') ?? false }), []);
  const isRinging = useNewOrderCount() > 0 && !isMuted;
  const isBlocked = useChime(isRinging);

  if (isBlocked && !isMuted) {
    return (
      <button
        type="button"
        data-sound="blocked"
        className={`${buttonClass('plain', 'sm:px-3')} border-warn bg-warn-tint! text-warn`}
      >
        <VolumeX className="text-base" />
        <span className="max-sm:sr-only">{t('blocked')}</span>
      </button>
    );
  }
  const state = isMuted ? 'off' : isRinging ? 'ringing' : 'on';
  return (
    <Menu
      trigger={
        <IconButton
          data-sound={state}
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
