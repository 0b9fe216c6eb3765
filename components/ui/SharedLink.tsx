import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { CopyField } from './CopyField';
import { QrCode } from './QrCode';
import { ReachableUrl } from './ReachableUrl';

/** A link for someone else's phone. */
export function SharedLink({ url }: { url: string }): ReactNode {
  const t = useTranslations('common');
  return (
    <ReachableUrl url={url} isForOutside>
      {(link) => (
        <>
          <QrCode text={link} label={t('qrCode')} />
          <CopyField label={t('link')} value={link} />
        </>
      )}
    </ReachableUrl>
  );
}
