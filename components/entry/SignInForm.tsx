'use client';

import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { useEffect, type ReactNode } from 'react';
import { QueryProvider } from '@/contexts/QueryContext';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { forgetPrivate } from '@/lib/client/device-storage';
import { Button, buttonClass } from '../ui/Button';
import { Field } from '../ui/Field';
import { withValues } from '../ui/form-values';
import { ProblemNotice } from '../ui/ProblemNotice';
import { useFormMutation } from '../ui/use-form-mutation';
import { useInBrowser } from '../ui/use-in-browser';
import { UsernameField } from './AccountFields';

function Form({ destination }: { destination: string }): ReactNode {
  const t = useTranslations();
  const { isBusy, problem, send } = useFormMutation();
  const isReady = useInBrowser();
  // Every way of being signed out ends here.
  useEffect(() => forgetPrivate(), []);

  const submit = withValues(async ({ username = '', password = '' }) => {
    const reply = await send(requestTo(api.installation.signIn, { body: { username, password } }));
    if (reply?.ok) location.replace(destination);
  });

  return (
    <form method="post" className="grid gap-4" onSubmit={submit}>
      <UsernameField autoComplete="username" autoFocus />
      <Field
        label={t('common.password')}
        name="password"
        type="password"
        autoComplete="current-password"
        required
      />
      <ProblemNotice problem={problem} />
      <Button type="submit" tone="primary" disabled={!isReady} aria-busy={isBusy}>
        {t('entry.signIn')}
      </Button>
      <Link href="/pair" prefetch={false} className={buttonClass()}>
        {t('entry.pair')}
      </Link>
      <p className="text-xs text-soft">
        {t.rich('entry.forgot', {
          code: (command) => <code className="whitespace-nowrap">{command}</code>,
        })}
      </p>
    </form>
  );
}

export function SignInForm({ destination }: { destination: string }): ReactNode {
  return (
    <QueryProvider>
      <Form destination={destination} />
    </QueryProvider>
  );
}
