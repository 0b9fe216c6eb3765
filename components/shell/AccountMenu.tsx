import { CircleUser, Keyboard, KeyRound, LogOut } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useEffect, type ReactNode } from 'react';
import { toast } from 'sonner';
import { useOrderStore } from '@/contexts/OrdersContext';
import { useTheme } from '@/contexts/ThemeContext';
import { countUnsent, followSignOut, signOut } from '@/lib/client/sign-out';
import { LANGUAGE_NAMES, LANGUAGES } from '@/lib/domain/languages';
import { THEMES } from '@/lib/domain/screen-views';
import { IconButton } from '../ui/Button';
import { Menu, MenuChoice, MenuDivider, MenuItem, MenuLabel } from '../ui/Menu';
import { useProblemText } from '../ui/ProblemNotice';
import { useLanguageSwitch } from '../ui/use-language-switch';
import { Sentence } from '../ui/UserText';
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
  const store = useOrderStore();
  useEffect(() => followSignOut(), []);

  async function warnOrSignOut(): Promise<void> {
    if (countUnsent(store) > 0) return showShellDialog('signOut');
    const problem = await signOut(store.viewerId);
    if (problem) toast.error(textOf(problem));
  }

  return (
    <Menu trigger={<IconButton label={t('account.title')} icon={CircleUser} />}>
      <MenuLabel>
        <Sentence userTexts={[name]}>{t('account.signedInAs', { name })}</Sentence>
      </MenuLabel>
      <MenuItem icon={Keyboard} onSelect={() => showShellDialog('shortcuts')}>
        {t('shortcuts.title')}
      </MenuItem>
      {!isDevice && (
        <>
          <MenuItem icon={KeyRound} onSelect={() => showShellDialog('password')}>
            {t('account.changePassword')}
          </MenuItem>
          <MenuItem icon={LogOut} onSelect={warnOrSignOut}>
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
