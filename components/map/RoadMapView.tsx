import { useEffect, useEffectEvent, type ComponentProps, type ReactNode } from 'react';
import { useMapSettings } from '@/contexts/MapContext';
import { useOrderStore } from '@/contexts/OrdersContext';
import { api } from '@/lib/client/api';
import type { Point } from '@/lib/domain/geo';
import { followPaths, type Leg } from '@/lib/domain/road-paths';
import { SECOND_MS } from '@/lib/domain/time';
import { useApiQuery } from '../ui/use-api-query';
import type { MapRoute } from './map-types';
import { MapView } from './MapView';

const WHILE_PENDING_MS = SECOND_MS;
const WHILE_STRAIGHT_MS = 10 * SECOND_MS;

type Props = Omit<ComponentProps<typeof MapView>, 'routes'> & { legs: Leg[] };

function routesAlong(paths: Point[][], legs: Leg[]): MapRoute[] {
  return legs.map((leg) => {
    const road = followPaths(paths, leg);
    return { points: road?.points ?? [leg.from, leg.to], isRoad: road !== null };
  });
}

/** Asks only while some leg is straight: a rider who keeps to the path needs no new one. */
function RoutedMap({ legs, ...props }: Props): ReactNode {
  const { slug } = useOrderStore();
  const { data, reload } = useApiQuery(
    api.routing.paths,
    { slug },
    { refetchOn: JSON.stringify(legs.map(({ to }) => to)) },
  );
  const routes = routesAlong(data?.paths ?? [], legs);
  const isComplete = routes.every(({ isRoad }) => isRoad);
  const everyMs = data?.isPending ? WHILE_PENDING_MS : WHILE_STRAIGHT_MS;
  const askAgain = useEffectEvent(reload);
  useEffect(() => {
    if (isComplete) return;
    const timer = setInterval(askAgain, everyMs);
    return () => clearInterval(timer);
  }, [isComplete, everyMs]);
  return <MapView {...props} routes={routes} />;
}

/** A map of the riders' legs, by road where the server has a router that knows the way. */
export function RoadMapView({ legs, ...props }: Props): ReactNode {
  return useMapSettings().hasRouter ? (
    <RoutedMap {...props} legs={legs} />
  ) : (
    <MapView {...props} routes={routesAlong([], legs)} />
  );
}
