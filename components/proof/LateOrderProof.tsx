import { useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { useMay } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';

interface Props {
  order: OrderListDto;
}

/** Fetches the proof's code only for an order that may have one. */
export function LateOrderProof({ order }: Props): ReactNode {
  const isWanted = useMay('operate') && order.status === 'DELIVERED' && order.riderId !== null;
  const [loaded, setLoaded] = useState<{ OrderProof: ComponentType<Props> }>();
  useEffect(() => {
    // Without a connection the details still open, and no proof could be read anyway.
    if (isWanted)
      import('./OrderProof').then(
        ({ OrderProof }) => setLoaded({ OrderProof }),
        () => {},
      );
  }, [isWanted]);
  return isWanted && loaded && <loaded.OrderProof order={order} />;
}
