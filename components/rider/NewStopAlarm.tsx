import { BellRing, VolumeX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, type ReactNode } from 'react';
import type { RiderStop } from '@/lib/api/rider-page';
import { Button } from '../ui/Button';
import { useChime } from '../ui/use-chime';

const BUZZ_PATTERN_MS = [300, 150, 300];
/** In step with the chime. */
const BUZZ_EVERY_MS = 4000;

/** iOS cannot vibrate, and Chrome refuses until the page has been touched. */
function vibrate(pattern: number[]): void {
  if ('vibrate' in navigator && navigator.userActivation?.hasBeenActive !== false)
    navigator.vibrate(pattern);
}

function useBuzz(isOn: boolean): void {
  useEffect(() => {
    if (!isOn) return;
    vibrate(BUZZ_PATTERN_MS);
    const timer = setInterval(vibrate, BUZZ_EVERY_MS, BUZZ_PATTERN_MS);
    return () => {
      clearInterval(timer);
      vibrate([]);
    };
  }, [isOn]);
}

interface Props {
  stops: RiderStop[];
  isOnShift: boolean;
  onSeen: () => void;
}

/** It lies over the foot of the page, so that its coming and going moves no button under a thumb. */
export function NewStopAlarm({ stops, isOnShift, onSeen }: Props): ReactNode {
  const t = useTranslations('rider');
  const [first] = stops;
  const isBlocked = useChime(first ? 'order' : null);
  useBuzz(first !== undefined);

  function show(): void {
    document.querySelector(`[data-order-id="${first?.id}"]`)?.scrollIntoView({ block: 'center' });
    onSeen();
  }

  return (
    <div className="pointer-events-none fixed inset-x-0 bottom-0 z-10 mx-auto grid max-w-lg grid-cols-1 gap-2 p-3 *:pointer-events-auto">
      {isBlocked && (isOnShift || first) && (
        <Button
          icon={VolumeX}
          data-sound="blocked"
          className="border-warn bg-warn-tint! whitespace-normal! text-warn"
        >
          {t('soundBlocked')}
        </Button>
      )}
      {first && (
        <div className="flex items-center gap-3 rounded-xl bg-accent p-3 text-on-accent shadow-float">
          <BellRing className="text-xl" />
          <p role="alert" className="min-w-0 flex-1 text-lg font-bold">
            {t('newStops', {
              count: stops.length,
              numbers: stops.map(({ displayNumber }) => `#${displayNumber}`).join(', '),
            })}
          </p>
          <Button className="min-h-13 text-ink" onClick={show}>
            {t('showNew')}
          </Button>
        </div>
      )}
    </div>
  );
}
