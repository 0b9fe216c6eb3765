import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Formats } from '@/lib/client/formats';
import type { PhotoOutbox } from '@/lib/client/photo-outbox';
import { Button } from '../ui/Button';
import { ErrorNotice } from '../ui/Notice';

interface Props {
  photos: PhotoOutbox;
  formats: Formats;
}

export function WaitingPhotos({ photos, formats }: Props): ReactNode {
  const t = useTranslations();
  const { waiting, isAtRisk, refused } = useStore(photos.state);
  const about = (numbers: string[]): { count: number; numbers: string } => ({
    count: numbers.length,
    numbers: formats.list(numbers.map((number) => `#${number}`)),
  });
  return (
    <>
      {waiting.length > 0 && (
        <p className="animate-belated rounded-xl bg-warn-tint p-3 font-medium text-warn">
          {t('rider.door.waiting', about(waiting.map(({ number }) => number)))}{' '}
          {isAtRisk && t('rider.door.atRisk')}
        </p>
      )}
      {refused.length > 0 && (
        <ErrorNotice>
          <p>{t('rider.door.refused', about(refused))}</p>
          <Button className="mt-2 text-ink" onClick={() => photos.state.setState({ refused: [] })}>
            {t('common.ok')}
          </Button>
        </ErrorNotice>
      )}
    </>
  );
}
