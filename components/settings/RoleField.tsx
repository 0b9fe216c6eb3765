import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Role } from '@/lib/domain/roles';
import { SelectField } from '../ui/Field';

export function RoleField({
  roles,
  initial,
}: {
  roles: readonly Role[];
  initial: Role;
}): ReactNode {
  const t = useTranslations('settings');
  return (
    <SelectField label={t('role')} name="role" defaultValue={initial}>
      {roles.map((role) => (
        <option key={role} value={role}>
          {t(`roles.${role}`)}: {t(`roleHelp.${role}`)}
        </option>
      ))}
    </SelectField>
  );
}
