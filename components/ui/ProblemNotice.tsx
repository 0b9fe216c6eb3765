import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Problem } from '@/lib/api/problem';
import { ErrorNotice } from './Notice';

/** The server's `detail` is English and for programmers, so screens word a problem by its code. */
export function useProblemText(): (problem: Problem) => string {
  const t = useTranslations('problems');
  return ({ code, errors }) => {
    const field = errors?.[0]?.path
      .split('.')
      .findLast((part) => t.has(`fields.${part}` as 'fields.name'));
    return field ? t(`fields.${field}` as 'fields.name') : t(code);
  };
}

export function ProblemNotice({ problem }: { problem: Problem | null }): ReactNode {
  const textOf = useProblemText();
  return <ErrorNotice>{problem && textOf(problem)}</ErrorNotice>;
}
