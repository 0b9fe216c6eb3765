import { useTranslations } from 'next-intl';
import type { ComponentProps, ReactNode } from 'react';
import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from '@/lib/api/limits';
import { Field } from '../ui/Field';

type Props = Partial<ComponentProps<typeof Field>>;

export function UsernameField(props: Props): ReactNode {
  const t = useTranslations('common');
  return (
    <Field
      label={t('username')}
      name="username"
      required
      autoCapitalize="none"
      spellCheck={false}
      {...props}
    />
  );
}

export function NewPasswordField(props: Props): ReactNode {
  const t = useTranslations('common');
  return (
    <Field
      label={t('password')}
      hint={t('passwordHint', { length: MIN_PASSWORD_LENGTH })}
      name="password"
      type="password"
      autoComplete="new-password"
      required
      minLength={MIN_PASSWORD_LENGTH}
      maxLength={MAX_PASSWORD_LENGTH}
      {...props}
    />
  );
}
