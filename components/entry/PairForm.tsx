'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryProvider } from '@/contexts/QueryContext';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { Button } from '../ui/Button';
import { Field } from '../ui/Field';
import { withValues } from '../ui/form-values';
import { ProblemNotice } from '../ui/ProblemNotice';
import { useFormMutation } from '../ui/use-form-mutation';
import { useInBrowser } from '../ui/use-in-browser';

function Form(): ReactNode {
  const t = useTranslations('entry');
  const { isBusy, problem, send } = useFormMutation();
  const submit = withValues(async ({ code = '' }) => {
    const reply = await send(requestTo(api.screens.pair, { body: { code } }));
    if (reply?.ok) location.replace('/');
  });
  return (
    <form method="post" className="grid gap-4" onSubmit={submit}>
      <Field
        label={t('code')}
        name="code"
        required
        autoFocus
        autoCapitalize="characters"
        spellCheck={false}
      />
      <ProblemNotice problem={problem} />
      <Button type="submit" tone="primary" disabled={!useInBrowser()} aria-busy={isBusy}>
        {t('pair')}
      </Button>
    </form>
  );
}

export function PairForm(): ReactNode {
  return (
    <QueryProvider>
      <Form />
    </QueryProvider>
  );
}
