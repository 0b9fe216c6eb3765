'use client';

import { KeyRound, Pencil, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useMay, useOrderStore } from '@/contexts/OrdersContext';
import type { PersonDto } from '@/lib/api/people';
import { PERSON_ROLES } from '@/lib/domain/roles';
import { NewPasswordField, UsernameField } from '../entry/AccountFields';
import { Button, IconButton } from '../ui/Button';
import { Field } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';
import { Loaded } from '../ui/Loaded';
import { useResource } from '../ui/use-resource';
import { RemoveButton } from './RemoveButton';
import { RoleField } from './RoleField';
import { SettingsHeading, SettingsList, SettingsRow } from './SettingsParts';

export function PeopleSettings(): ReactNode {
  const t = useTranslations();
  const path = `${useOrderStore().base}/people`;
  const list = useResource<{ people: PersonDto[] }>(path);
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
      <Loaded resource={list}>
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
                      path={`${path}/${person.id}`}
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
          requestFor={(values) => ({
            method: 'POST',
            path,
            body: { ...values, password: values.password || undefined },
          })}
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
          requestFor={({ role, password }) => ({
            method: 'PATCH',
            path: `${path}/${editing.id}`,
            body: { role, password: password || undefined },
          })}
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
          requestFor={({ password }) => ({
            method: 'PATCH',
            path: `${path}/${lockedOut.id}`,
            body: { password },
          })}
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
