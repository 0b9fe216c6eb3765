import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { CopyField } from './CopyField';
import { QrCode } from './QrCode';

/** A link for someone else's phone. */
export function SharedLink({ url }: { url: string }): ReactNode {
  const t = useTranslations('common');
  const isLocal = /^https?:\/\/(?:localhost|127\.|\[::1])/.test(url);
  return (
    <>
      <QrCode text={url} label={t('qrCode')} />
      <CopyField label={t('link')} value={url} />
      {isLocal && <p className="rounded-lg bg-warn-tint p-3 text-warn">{t('localLink')}</p>}
    </>
  );
}
