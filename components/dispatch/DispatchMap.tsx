import { MapPin } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useMay, useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { runOf, runsIn } from '@/lib/client/runs';
import { pointOf } from '@/lib/domain/geo';
import { legsOf } from '@/lib/domain/road-paths';
import { restaurantMarker, riderMarker, stopMarker } from '../map/markers';
import { PinDialog } from '../map/PinDialog';
import { RoadMapView } from '../map/RoadMapView';
import { Button } from '../ui/Button';
import { useCoarseNow } from '../ui/use-clock';

export const MAX_UNASSIGNED_SHOWN = 60;

export function PlaceRestaurant(): ReactNode {
  const t = useTranslations('map');
  const { slug } = useOrderStore();
  const point = pointOf(useOrdersState(({ location }) => location));
  const [isPlacing, setPlacing] = useState(false);
  return (
    <>
      <Button icon={MapPin} onClick={() => setPlacing(true)}>
        {t(point ? 'moveRestaurant' : 'placeRestaurant')}
      </Button>
      {isPlacing && (
        <PinDialog
          title={t('placeRestaurant')}
          pin={{ id: 'restaurant', kind: 'restaurant', label: t('restaurant') }}
          initial={point}
          requestFor={(body) => requestTo(api.locations.edit, { slug, body })}
          onClose={() => setPlacing(false)}
        />
      )}
    </>
  );
}

export function DispatchMap(): ReactNode {
  const t = useTranslations();
  const state = useOrdersState((all) => all);
  const mayManage = useMay('manage');
  const nowMs = useCoarseNow();
  const { riders, positions, location } = state;
  const restaurant = pointOf(location);

  const stops = [
    ...runsIn(state).unassigned.slice(0, MAX_UNASSIGNED_SHOWN),
    ...riders.flatMap(({ id }) => runOf(state, id)),
  ];
  const markers = [
    ...restaurantMarker(t, location),
    ...stops.flatMap((order) => stopMarker(order, nowMs)),
    ...riders.flatMap(({ id, name }) => riderMarker(t, name, positions[id], nowMs)),
  ];
  const legs = riders.flatMap(({ id }) =>
    legsOf(runOf(state, id), positions[id] ?? null, restaurant),
  );

  return (
    <div className="relative min-h-80 flex-1">
      <RoadMapView
        className="absolute! inset-0"
        label={t('map.title')}
        markers={markers}
        legs={legs}
      />
      {!restaurant && mayManage && (
        <div className="absolute top-2 left-2">
          <PlaceRestaurant />
        </div>
      )}
    </div>
  );
}
