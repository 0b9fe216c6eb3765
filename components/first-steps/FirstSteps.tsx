import { useEffect, useState, type ReactNode } from 'react';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import { api } from '@/lib/client/api';
import { useApiQuery } from '../ui/use-api-query';
import { recallProgress, rememberProgress, type Progress } from './progress';
import { StepsBar } from './StepsBar';

/** A restaurant is new if it has never had an order. This is asked once, so the first changes nothing. */
function FindOutIfNew({ onFound }: { onFound: (progress: Progress) => void }): null {
  const { slug } = useOrderStore();
  const count = useApiQuery(api.orders.list, { slug, query: { limit: 1 } }).data?.orders.length;
  useEffect(() => {
    if (count !== undefined) onFound(count === 0 ? { skipped: [] } : 'closed');
  }, [count, onFound]);
  return null;
}

export function FirstSteps(): ReactNode {
  const id = useOrdersState(({ location }) => location.id);
  const [progress, setProgress] = useState(() => recallProgress(id));
  useEffect(() => {
    if (progress) rememberProgress(id, progress);
  }, [id, progress]);

  if (progress === undefined) return <FindOutIfNew onFound={setProgress} />;
  if (progress === 'closed') return null;
  return (
    <StepsBar
      skipped={progress.skipped}
      onSkip={(name) => setProgress({ skipped: [...progress.skipped, name] })}
      onClose={() => setProgress('closed')}
    />
  );
}
