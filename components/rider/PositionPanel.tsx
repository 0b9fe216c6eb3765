import { clsx } from 'clsx';
import { ChevronDown, LocateFixed, LocateOff } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { RiderPage } from '@/lib/api/rider-page';
import { ownTracksUrl, traccarUrl } from '@/lib/client/phone-links';
import { buttonClass } from '../ui/Button';
import { CopyField } from '../ui/CopyField';
import { usePositionSharing } from './use-position-sharing';

export function PositionPanel({ page }: { page: RiderPage }): ReactNode {
  const t = useTranslations('rider');
  const sharing = usePositionSharing(page.trackerUrl, page.isOnShift);
  const isWell = sharing === 'on' || sharing === 'waiting';
  return (
    <details className={clsx('group rounded-xl', isWell ? 'bg-lane' : 'bg-warn-tint')}>
      <summary
        className={clsx(
          'flex min-h-12 items-center gap-2.5 px-4 py-2 text-sm font-medium',
          !isWell && 'text-warn',
        )}
      >
        {sharing === 'on' ? <LocateFixed /> : <LocateOff />}
        <span className="flex-1">{t(`sharing.${sharing}`)}</span>
        <ChevronDown className="group-open:rotate-180" />
      </summary>
      <div className="grid gap-3 p-4 pt-0 text-sm">
        <p>{t('backgroundHelp')}</p>
        <a href={ownTracksUrl(page.trackerUrl)} className={buttonClass()}>
          {t('setUpApp', { app: 'OwnTracks' })}
        </a>
        <p className="-mt-1.5 text-soft">{t('ownTracksStep')}</p>
        <a href={traccarUrl(page.trackerUrl, page.id)} className={buttonClass()}>
          {t('setUpApp', { app: 'Traccar Client' })}
        </a>
        <CopyField label={t('trackerUrl')} value={page.trackerUrl} />
      </div>
    </details>
  );
}
