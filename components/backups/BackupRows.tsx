import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { BackupDto, BackupFailure } from '@/lib/api/backups';
import { api } from '@/lib/client/api';
import { urlOf } from '@/lib/client/api-request';
import { SettingsRow } from '../settings/SettingsParts';
import { buttonClass } from '../ui/Button';
import { useFormats } from '../ui/use-formats';

function sizeText(bytes: number, locale: string): string {
  const [unit, value] =
    bytes < 1e6
      ? ['kilobyte', bytes / 1e3]
      : bytes < 1e9
        ? ['megabyte', bytes / 1e6]
        : ['gigabyte', bytes / 1e9];
  return value.toLocaleString(locale, { style: 'unit', unit, maximumSignificantDigits: 3 });
}

/** What to do, and then the system's own words for whoever looks after the server. */
export function FailureText({ failure }: { failure: BackupFailure }): ReactNode {
  const t = useTranslations('backups.reasons');
  return (
    <>
      <p>{t(failure.reason)}</p>
      <p lang="en" className="mt-1 text-xs font-normal wrap-anywhere">
        {failure.detail}
      </p>
    </>
  );
}

export function BackupRow({ kind, takenAt, bytes, host, folder, isHere }: BackupDto): ReactNode {
  const t = useTranslations('backups');
  const { dateTime, locale } = useFormats();
  return (
    <SettingsRow
      name={t('latest', { time: dateTime(takenAt) })}
      detail={
        <>
          <p>{`${t(`kinds.${kind}`)} · ${sizeText(bytes, locale)}`}</p>
          <p className="wrap-anywhere">{t('place', { host, folder })}</p>
          {!isHere && <p>{t('elsewhere')}</p>}
        </>
      }
    >
      <a href={urlOf(api.backups.download)} download className={buttonClass()}>
        <Download />
        {t('download')}
      </a>
    </SettingsRow>
  );
}

export function CopyRow({ copy }: BackupDto): ReactNode {
  const t = useTranslations('backups.copy');
  if (!copy) return <SettingsRow name={t('none')} detail={t('noneLead')} />;
  const { folder, isDone, failure } = copy;
  return (
    <SettingsRow
      name={failure ? t('failed') : t(isDone ? 'done' : 'copying')}
      detail={
        <>
          <p className="wrap-anywhere">{folder}</p>
          {failure && (
            <div className="mt-1 font-medium text-danger">
              <FailureText failure={failure} />
            </div>
          )}
        </>
      }
    />
  );
}
