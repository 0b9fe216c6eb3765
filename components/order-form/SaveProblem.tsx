import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Problem } from '@/lib/api/problem';
import { Button } from '../ui/Button';
import { ProblemNotice } from '../ui/ProblemNotice';

/** Without a connection, it offers to hand the form to the queue of pending actions. */
export function SaveProblem({ problem }: { problem: Problem | null }): ReactNode {
  const t = useTranslations('orderForm');
  if (!problem) return null;
  return (
    <div className="grid items-center gap-2 sm:grid-cols-[1fr_auto]">
      <ProblemNotice problem={problem} />
      {problem.code === 'unavailable' && (
        <Button type="submit" data-queue>
          {t('queue')}
        </Button>
      )}
    </div>
  );
}
