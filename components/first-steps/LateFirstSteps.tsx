import { useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { useMay, useOrdersState } from '@/contexts/OrdersContext';
import { recallProgress } from './progress';

/** Fetches the first steps only for someone who may still need them. */
export function LateFirstSteps(): ReactNode {
  const { id, isSample } = useOrdersState(({ location }) => location);
  const mayManage = useMay('manage');
  const [loaded, setLoaded] = useState<{ FirstSteps: ComponentType }>();
  useEffect(() => {
    if (!mayManage || isSample || recallProgress(id) === 'closed') return;
    // Without a connection no step could be taken, so a failed fetch waits for the next page load.
    import('./FirstSteps').then(
      ({ FirstSteps }) => setLoaded({ FirstSteps }),
      () => {},
    );
  }, [id, isSample, mayManage]);
  return mayManage && loaded && <loaded.FirstSteps />;
}
