import { CircleUser, Keyboard, KeyRound, LogOut } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { useTheme } from '@/contexts/ThemeContext';

import { request } from '@/lib/client/request';
import { LANGUAGE_NAMES, LANGUAGES } from '@/lib/domain/languages';
import { THEMES } from '@/lib/domain/screen-views';
import { IconButton } from '../ui/Button';
import { Menu, MenuChoice, MenuDivider, MenuItem, MenuLabel } from '../ui/Menu';
import { useProblemText } from '../ui/ProblemNotice';
import { useLanguageSwitch } from '../ui/use-language-switch';
import { showShellDialog } from './shell-dialog';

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

  async function signOut(): Promise<void> {
    const reply = await request({ method: 'DELETE', path: '/session' });
    if (!reply.ok && reply.problem.status !== 401) return void toast.error(textOf(reply.problem));

    location.replace('/sign-in');
  }

  return (
    <Menu trigger={<IconButton label={t('account.title')} icon={CircleUser} />}>
      <MenuLabel>{t('account.signedInAs', { name })}</MenuLabel>
      <MenuItem icon={Keyboard} onSelect={() => showShellDialog('shortcuts')}>
        {t('shortcuts.title')}
      </MenuItem>
      {!isDevice && (
        <>
          <MenuItem icon={KeyRound} onSelect={() => showShellDialog('password')}>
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
  );
}
