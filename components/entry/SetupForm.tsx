'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { SetupResult } from '@/lib/api/setup';
import { Button } from '../ui/Button';
import { CheckField, Field } from '../ui/Field';
import { withValues } from '../ui/form-values';
import { ProblemNotice } from '../ui/ProblemNotice';
import { useInBrowser } from '../ui/use-in-browser';
import { useSubmit } from '../ui/use-submit';
import { NewPasswordField, UsernameField } from './AccountFields';
import { LanguageField } from './LanguageField';
import { RegionFields } from './RegionFields';

export function SetupForm({ token }: { token?: string }): ReactNode {
  const t = useTranslations('entry');
  const { isBusy, problem, send } = useSubmit();
  const isReady = useInBrowser();

  const submit = withValues(async ({ name, timeZone, currency, username, password, ...rest }) => {
    const reply = await send<SetupResult>({
      method: 'POST',
      path: '/setup',
      body: {
        token: token ?? rest.token?.trim().replace(/^.*token=/, ''),
        owner: { username, password },
        location: { name, timeZone, currency },
        sample: rest.sample === 'on',
        language: rest.language,
      },
    });
    if (reply?.ok)
      location.replace(`/l/${(reply.data.sampleLocation ?? reply.data.location).slug}/board`);
  });

  return (
    <form method="post" className="grid gap-4" onSubmit={submit}>
      {!token && <Field label={t('token')} hint={t('tokenHint')} name="token" required />}
      <Field label={t('restaurantName')} name="name" required autoFocus />
      <UsernameField autoComplete="username" />
      <NewPasswordField />
      <RegionFields />
      <LanguageField />
      <CheckField label={t('sample')} hint={t('sampleHint')} name="sample" defaultChecked />
      <ProblemNotice problem={problem} />
      <Button type="submit" tone="primary" disabled={!isReady} aria-busy={isBusy}>
        {t(isBusy ? 'settingUp' : 'setUp')}
      </Button>
    </form>
  );
}
