import { useMemo, useSyncExternalStore } from 'react';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import { onParking, parkingOf, type Parking } from '@/lib/client/parked-drafts';

/** Renders again whenever the number of parked orders changes. */
export function useParked(): [count: number, parking: Parking] {
  const { viewerId } = useOrderStore();
  const locationId = useOrdersState(({ location }) => location.id);
  const parking = useMemo(() => parkingOf(viewerId, locationId), [viewerId, locationId]);
  return [useSyncExternalStore(onParking, parking.count, () => 0), parking];
}
