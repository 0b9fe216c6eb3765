'use client';

import { KeyRound, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { IssuedKey } from '@/lib/api/keys';
import { api } from '@/lib/client/api';
import { requestTo, urlOf } from '@/lib/client/api-request';
import { KEY_ROLES } from '@/lib/domain/roles';
import { Button } from '../ui/Button';
import { CopyField } from '../ui/CopyField';
import { Dialog, DialogBody } from '../ui/Dialog';
import { Field } from '../ui/Field';
import { chosenFrom } from '../ui/form-values';
import { FormDialog } from '../ui/FormDialog';
import { Loaded } from '../ui/Loaded';
import { ReachableUrl } from '../ui/ReachableUrl';
import { useApiQuery } from '../ui/use-api-query';
import { useFormats } from '../ui/use-formats';
import { RemoveButton } from './RemoveButton';
import { RoleField } from './RoleField';
import { SettingsHeading, SettingsList, SettingsRow } from './SettingsParts';

export function KeySettings(): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const { slug } = useOrderStore();
  const list = useApiQuery(api.keys.list, { slug });
  const [isAdding, setAdding] = useState(false);
  const [issued, setIssued] = useState<IssuedKey>();

  return (
    <>
      <SettingsHeading title={t('settings.keys.title')} lead={t('settings.keys.lead')}>
        <Button tone="primary" icon={Plus} onClick={() => setAdding(true)}>
          {t('settings.keys.add')}
        </Button>
      </SettingsHeading>
      <Loaded query={list}>
        {({ keys }) => (
          <SettingsList empty={[KeyRound, t('settings.keys.empty')]}>
            {keys.map(({ id, name, role, hint, createdAt }) => (
              <SettingsRow
                key={id}
                name={name}
                detail={`${t(`settings.roles.${role}`)} · …${hint} · ${formats.dateTime(createdAt)}`}
              >
                <RemoveButton
                  name={name}
                  verb="revoke"
                  consequence={t('settings.keys.revokeHelp')}
                  request={requestTo(api.keys.revoke, { slug, id })}
                  onDone={list.reload}
                />
              </SettingsRow>
            ))}
          </SettingsList>
        )}
      </Loaded>
      <a
        href="/api-reference"
        className="justify-self-start py-3 font-medium text-accent-ink underline"
      >
        {t('settings.keys.reference')}
      </a>
      {isAdding && (
        <FormDialog
          title={t('settings.keys.add')}
          action={t('common.create')}
          requestFor={({ name = '', role }) =>
            requestTo(api.keys.create, { slug, body: { name, role: chosenFrom(KEY_ROLES, role) } })
          }
          onDone={(key) => {
            setIssued(key);
            list.reload();
          }}
          onClose={() => setAdding(false)}
        >
          <Field
            label={t('common.name')}
            hint={t('settings.keys.nameHint')}
            name="name"
            required
            data-autofocus
          />
          <RoleField roles={KEY_ROLES} initial="intake" />
        </FormDialog>
      )}
      {issued && (
        <Dialog title={issued.name} onClose={() => setIssued(undefined)}>
          <DialogBody>
            <p>{t('settings.keys.shownOnce')}</p>
            <CopyField label={t('settings.keys.key')} value={issued.key} />
            <ReachableUrl url={urlOf(api.orders.create, { slug })}>
              {(url) => <CopyField label={t('settings.keys.ordersUrl')} value={url} />}
            </ReachableUrl>
          </DialogBody>
        </Dialog>
      )}
    </>
  );
}
