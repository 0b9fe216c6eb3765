import { CircleUser, Keyboard, KeyRound, LogOut } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { toast } from 'sonner';
import { useTheme } from '@/contexts/ThemeContext';

import { request } from '@/lib/client/request';
import { LANGUAGE_NAMES, LANGUAGES } from '@/lib/domain/languages';
import { THEMES } from '@/lib/domain/screen-views';
import { NewPasswordField } from '../entry/AccountFields';
import { useLanguageSwitch } from '../entry/LanguageField';
import { IconButton } from '../ui/Button';
import { Field } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';
import { Menu, MenuChoice, MenuDivider, MenuItem, MenuLabel } from '../ui/Menu';
import { useProblemText } from '../ui/ProblemNotice';
import { showShortcuts } from './Shortcuts';

function PasswordDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslations();
  return (
    <FormDialog
      title={t('account.changePassword')}
      action={t('common.save')}
      requestFor={(body) => ({ method: 'PUT', path: '/session/password', body })}
      onDone={() => toast.success(t('account.passwordChanged'))}
      onClose={onClose}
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

export interface Viewer {
  name: string;
  /** A paired tablet, which has no password and is signed out only by being revoked. */
  isDevice: boolean;
}

export function AccountMenu({ name, isDevice }: Viewer): ReactNode {
  const t = useTranslations();
  const textOf = useProblemText();
  const { theme, setTheme } = useTheme();
  const switchLanguage = useLanguageSwitch();
  const [isChangingPassword, setChangingPassword] = useState(false);

  async function signOut(): Promise<void> {
    const reply = await request({ method: 'DELETE', path: '/session' });
    if (!reply.ok && reply.problem.status !== 401) return void toast.error(textOf(reply.problem));

    location.replace('/sign-in');
  }

  return (
    <>
      <Menu trigger={<IconButton label={t('account.title')} icon={CircleUser} />}>
        <MenuLabel>{t('account.signedInAs', { name })}</MenuLabel>
        <MenuItem icon={Keyboard} onSelect={showShortcuts}>
          {t('shortcuts.title')}
        </MenuItem>
        {!isDevice && (
          <>
            <MenuItem icon={KeyRound} onSelect={() => setChangingPassword(true)}>
              {t('account.changePassword')}
            </MenuItem>
            <MenuItem icon={LogOut} onSelect={signOut}>
              {t('account.signOut')}
            </MenuItem>
          </>
        )}
        <MenuDivider />
        <MenuChoice
          label={t('account.theme')}
          value={theme}
          options={THEMES.map((option) => [option, t(`account.themes.${option}`)])}
          onChange={setTheme}
        />
        <MenuDivider />
        <MenuChoice
          label={t('common.language')}
          value={useLocale()}
          options={LANGUAGES.map((language) => [language, LANGUAGE_NAMES[language]])}
          onChange={switchLanguage}
        />
      </Menu>
      {isChangingPassword && <PasswordDialog onClose={() => setChangingPassword(false)} />}
    </>
  );
}
