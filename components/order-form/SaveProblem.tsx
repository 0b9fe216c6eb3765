import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Problem } from '@/lib/api/problem';
import { Button } from '../ui/Button';
import { ProblemNotice } from '../ui/ProblemNotice';

interface Props {
  problem: Problem | null;
  /** Hands the form to the queue of pending actions. */
  onQueue: () => void;
}

export function SaveProblem({ problem, onQueue }: Props): ReactNode {
  const t = useTranslations('orderForm');
  if (!problem) return null;
  return (
    <div className="grid items-center gap-2 sm:grid-cols-[1fr_auto]">
      <ProblemNotice problem={problem} />
      {problem.code === 'unavailable' && (
        <Button onClick={({ currentTarget }) => currentTarget.form?.reportValidity() && onQueue()}>
          {t('queue')}
        </Button>
      )}
    </div>
  );
}
