import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from './Button';
import { Skeleton } from './Notice';
import { ProblemNotice } from './ProblemNotice';
import type { ApiQuery } from './use-api-query';

interface Props<T> {
  query: ApiQuery<T>;
  children: (data: T) => ReactNode;
}

/** A skeleton, then the data or the way to try again. */
export function Loaded<T>({ query, children }: Props<T>): ReactNode {
  const t = useTranslations('common');
  const { data, problem, isOutdated, reload } = query;
  if (problem && isOutdated) {
    return (
      <div className="grid justify-items-start gap-3">
        <ProblemNotice problem={problem} />
        <Button onClick={reload}>{t('tryAgain')}</Button>
      </div>
    );
  }
  return data === undefined ? <Skeleton className="h-40" /> : children(data);
}
