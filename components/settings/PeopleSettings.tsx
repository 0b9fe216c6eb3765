'use client';

import { KeyRound, Pencil, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useMay, useOrderStore } from '@/contexts/OrdersContext';
import type { PersonDto } from '@/lib/api/people';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { PERSON_ROLES } from '@/lib/domain/roles';
import { NewPasswordField, UsernameField } from '../entry/AccountFields';
import { Button, IconButton } from '../ui/Button';
import { Field } from '../ui/Field';
import { chosenFrom } from '../ui/form-values';
import { FormDialog } from '../ui/FormDialog';
import { Loaded } from '../ui/Loaded';
import { useApiQuery } from '../ui/use-api-query';
import { RemoveButton } from './RemoveButton';
import { RoleField } from './RoleField';
import { SettingsHeading, SettingsList, SettingsRow } from './SettingsParts';

export function PeopleSettings(): ReactNode {
  const t = useTranslations();
  const { slug } = useOrderStore();
  const list = useApiQuery(api.people.list, { slug });
  const isOwner = useMay('own');
  const [editing, setEditing] = useState<PersonDto | 'new'>();
  const [lockedOut, setLockedOut] = useState<PersonDto>();
  const dialog = {
    onDone(person: PersonDto): void {
      list.reload();
      if (person.needsPassword) setLockedOut(person);
    },
    onClose: () => setEditing(undefined),
  };

  return (
    <>
      <SettingsHeading title={t('settings.people.title')} lead={t('settings.people.lead')}>
        <Button tone="primary" icon={Plus} onClick={() => setEditing('new')}>
          {t('settings.people.add')}
        </Button>
      </SettingsHeading>
      <Loaded query={list}>
        {({ people }) => (
          <SettingsList>
            {people.map((person) => (
              <SettingsRow
                key={person.id}
                name={person.name}
                detail={
                  <>
                    <p>{`${person.username} · ${t(`settings.roles.${person.role}`)}`}</p>
                    {person.needsPassword && (
                      <p className="font-medium text-danger">
                        {t('settings.people.needsPassword')}
                      </p>
                    )}
                  </>
                }
              >
                {person.needsPassword && (
                  <Button icon={KeyRound} onClick={() => setLockedOut(person)}>
                    {t('account.newPassword')}
                  </Button>
                )}
                {person.role !== 'owner' && (
                  <>
                    <IconButton
                      label={t('common.editThing', { name: person.name })}
                      icon={Pencil}
                      onClick={() => setEditing(person)}
                    />
                    <RemoveButton
                      name={person.name}
                      consequence={t('settings.people.removeHelp')}
                      request={requestTo(api.people.remove, { slug, id: person.id })}
                      onDone={list.reload}
                    />
                  </>
                )}
              </SettingsRow>
            ))}
          </SettingsList>
        )}
      </Loaded>
      {editing === 'new' && (
        <FormDialog
          title={t('settings.people.add')}
          action={t('common.add')}
          requestFor={({ name, username = '', password, role }) =>
            requestTo(api.people.add, {
              slug,
              body: {
                name,
                username,
                password: password || undefined,
                role: chosenFrom(PERSON_ROLES, role),
              },
            })
          }
          {...dialog}
        >
          <Field label={t('common.name')} name="name" data-autofocus />
          <UsernameField />
          <NewPasswordField
            {...(isOwner && { required: false, hint: t('settings.people.existingHint') })}
          />
          <RoleField roles={PERSON_ROLES} initial="operator" />
        </FormDialog>
      )}
      {editing && editing !== 'new' && (
        <FormDialog
          title={editing.name}
          action={t('common.save')}
          requestFor={({ role, password }) =>
            requestTo(api.people.edit, {
              slug,
              id: editing.id,
              body: { role: chosenFrom(PERSON_ROLES, role), password: password || undefined },
            })
          }
          {...dialog}
        >
          <RoleField roles={PERSON_ROLES} initial={editing.role} />
          <NewPasswordField
            label={t('account.newPassword')}
            required={false}
            hint={t('settings.people.keepPassword')}
          />
        </FormDialog>
      )}
      {lockedOut && (
        <FormDialog
          title={lockedOut.name}
          action={t('common.save')}
          requestFor={({ password }) =>
            requestTo(api.people.edit, { slug, id: lockedOut.id, body: { password } })
          }
          onDone={list.reload}
          onClose={() => setLockedOut(undefined)}
        >
          <p className="font-semibold">{t('settings.people.needsPassword')}</p>
          <p>{t('settings.people.needsPasswordHelp')}</p>
          <NewPasswordField label={t('account.newPassword')} data-autofocus />
        </FormDialog>
      )}
    </>
  );
}
