'use client';

import { DatabaseBackup } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { BackupStatus } from '@/lib/api/backups';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { SECOND_MS } from '@/lib/domain/time';
import { SettingsHeading, SettingsList } from '../settings/SettingsParts';
import { Button } from '../ui/Button';
import { Loaded } from '../ui/Loaded';
import { ErrorNotice, WarningNotice } from '../ui/Notice';
import { useActionMutation } from '../ui/use-action-mutation';
import { useApiQuery } from '../ui/use-api-query';
import { useFormats } from '../ui/use-formats';
import { BackupRow, CopyRow, FailureText } from './BackupRows';

function Trouble({ failure, isOverdue, isAutomatic }: BackupStatus): ReactNode {
  const t = useTranslations('backups');
  const formats = useFormats();
  return (
    <>
      {failure && (
        <ErrorNotice>
          <p>{t('failed', { time: formats.dateTime(failure.at) })}</p>
          <FailureText failure={failure} />
        </ErrorNotice>
      )}
      {isOverdue && !failure && <ErrorNotice>{t('overdue')}</ErrorNotice>}
      {!isAutomatic && <WarningNotice>{t('switchedOff')}</WarningNotice>}
    </>
  );
}

export function BackupSettings(): ReactNode {
  const t = useTranslations();
  const send = useActionMutation();
  const query = useApiQuery(api.backups.status, {}, { refetchEveryMs: 2 * SECOND_MS });
  const isRunning = query.data?.isRunning;

  return (
    <>
      <SettingsHeading title={t('settings.backups.title')} lead={t('settings.backups.lead')}>
        {query.data && (
          <Button
            tone="primary"
            icon={DatabaseBackup}
            disabled={isRunning}
            onClick={() => send(requestTo(api.backups.start, {})).then(query.reload)}
          >
            <span aria-live="polite">{t(isRunning ? 'backups.running' : 'backups.now')}</span>
          </Button>
        )}
      </SettingsHeading>
      <Loaded query={query}>
        {(status) => (
          <>
            <Trouble {...status} />
            <SettingsList empty={[DatabaseBackup, t('backups.none')]}>
              {status.latest
                ? [
                    <BackupRow key="backup" {...status.latest} />,
                    <CopyRow key="copy" {...status.latest} />,
                  ]
                : []}
            </SettingsList>
            <SettingsHeading
              level="h2"
              title={t('backups.restoring')}
              lead={t('backups.restoringLead')}
            />
          </>
        )}
      </Loaded>
    </>
  );
}
