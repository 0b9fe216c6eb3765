import { BellRing, VolumeX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, type ReactNode } from 'react';
import type { RiderPage, RiderStop } from '@/lib/api/rider-page';
import { Button } from '../ui/Button';
import { useChime } from '../ui/use-chime';
import { useStore } from 'zustand';
import type { RiderStore } from '@/lib/client/rider-store';
import { instructionOf, type StopNews } from '@/lib/client/stop-news';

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

interface BannerProps {
  text: string;
  action: string;
  className: string;
  onSeen: () => void;
}

function Banner({ text, action, className, onSeen }: BannerProps): ReactNode {
  return (
    <div className={`flex items-center gap-3 rounded-xl p-3 shadow-float ${className}`}>
      <BellRing className="text-xl" />
      <p role="alert" className="min-w-0 flex-1 text-lg font-bold">
        {text}
      </p>
      <Button className="min-h-13 text-ink" onClick={onSeen}>
        {action}
      </Button>
    </div>
  );
}

function useNews(news: StopNews, { stops }: RiderPage): RiderStop[] {
  const ids = useStore(news.state, (state) => state.ids);
  return stops.filter((stop) => ids.includes(stop.id) && news.kind.stillHolds(stop));
}

/** It lies over the foot of the page, so that its coming and going moves no button under a thumb. */
export function RiderAlarm({ store, page }: { store: RiderStore; page: RiderPage }): ReactNode {
  const t = useTranslations('rider');
  const newStops = useNews(store.newStops, page);
  const [decided] = useNews(store.decisions, page);
  const instruction = decided && instructionOf(decided);
  const sound = decided ? 'change' : newStops.length > 0 ? 'order' : null;
  const isBlocked = useChime(sound);
  useBuzz(sound !== null);

  function show(news: StopNews, stops: RiderStop[]): void {
    const card = document.querySelector(`[data-order-id="${stops[0]?.id}"]`);
    card?.scrollIntoView({ block: 'center' });
    news.markSeen(stops.map(({ id }) => id));
  }

  return (
    <div className="pointer-events-none fixed inset-x-0 bottom-0 z-10 mx-auto grid max-w-lg grid-cols-1 gap-2 p-3 *:pointer-events-auto">
      {isBlocked && (page.isOnShift || sound) && (
        <Button
          icon={VolumeX}
          data-sound="blocked"
          className="border-warn bg-warn-tint! whitespace-normal! text-warn"
        >
          {t('soundBlocked')}
        </Button>
      )}
      {instruction && (
        <Banner
          text={`#${decided.displayNumber}: ${t(`instruction.${instruction}`)}`}
          action={t('understood')}
          className="bg-alarm text-white"
          onSeen={() => show(store.decisions, [decided])}
        />
      )}
      {newStops.length > 0 && (
        <Banner
          text={t('newStops', {
            count: newStops.length,
            numbers: newStops.map(({ displayNumber }) => `#${displayNumber}`).join(', '),
          })}
          action={t('showNew')}
          className="bg-accent text-on-accent"
          onSeen={() => show(store.newStops, newStops)}
        />
      )}
    </div>
  );
}
