'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '../ui/Button';
import { Field } from '../ui/Field';
import { withValues } from '../ui/form-values';
import { ProblemNotice } from '../ui/ProblemNotice';
import { useInBrowser } from '../ui/use-in-browser';
import { useSubmit } from '../ui/use-submit';

export function PairForm(): ReactNode {
  const t = useTranslations('entry');
  const { isBusy, problem, send } = useSubmit();
  const submit = withValues(async (body) => {
    if ((await send({ method: 'POST', path: '/pair', body }))?.ok) location.replace('/');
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
