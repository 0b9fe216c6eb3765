'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryProvider } from '@/contexts/QueryContext';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { LANGUAGES } from '@/lib/domain/languages';
import { Button } from '../ui/Button';
import { CheckField, Field } from '../ui/Field';
import { chosenFrom, withValues } from '../ui/form-values';
import { ProblemNotice } from '../ui/ProblemNotice';
import { useFormMutation } from '../ui/use-form-mutation';
import { useInBrowser } from '../ui/use-in-browser';
import { NewPasswordField, UsernameField } from './AccountFields';
import { LanguageField } from './LanguageField';
import { RegionFields } from './RegionFields';

function Form({ token }: { token?: string }): ReactNode {
  const t = useTranslations('entry');
  const { isBusy, problem, send } = useFormMutation();
  const isReady = useInBrowser();

  const submit = withValues(async (values) => {
    const { name = '', timeZone = '', currency = '', username = '', password = '' } = values;
    const body = {
      token: token ?? (values.token ?? '').trim().replace(/^.*token=/, ''),
      owner: { username, password },
      location: { name, timeZone, currency, promiseMode: 'LIVE' as const },
      sample: values.sample === 'on',
      language: chosenFrom(LANGUAGES, values.language),
    };
    const reply = await send(requestTo(api.installation.setUp, { body }));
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

export function SetupForm({ token }: { token?: string }): ReactNode {
  return (
    <QueryProvider>
      <Form token={token} />
    </QueryProvider>
  );
}
