import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { NewPasswordField } from '../entry/AccountFields';
import { Field } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';
import { closeShellDialog } from './shell-dialog';

export function PasswordDialog(): ReactNode {
  const t = useTranslations();
  return (
    <FormDialog
      title={t('account.changePassword')}
      action={t('common.save')}
      requestFor={({ currentPassword = '', newPassword = '' }) =>
        requestTo(api.installation.changePassword, { body: { currentPassword, newPassword } })
      }
      onDone={() => toast.success(t('account.passwordChanged'))}
      onClose={closeShellDialog}
    >
      <Field
        label={t('account.currentPassword')}
        name="currentPassword"
        type="password"
        autoComplete="current-password"
        required
        data-autofocus
      />
      <NewPasswordField label={t('account.newPassword')} name="newPassword" />
    </FormDialog>
  );
}
