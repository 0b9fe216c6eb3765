import type { LocationDto } from '@/lib/api/location';
import type { OrderListDto } from '@/lib/api/order';
import type { PositionDto } from '@/lib/api/riders';
import { isFresh } from '@/lib/domain/eta';
import { pointOf } from '@/lib/domain/geo';
import { latenessOf } from '@/lib/domain/lateness';
import { ageLabel, type Translate } from '../order/order-labels';
import type { MapMarker } from './map-types';

// Each gives a list, which is empty for a thing that has no place.

export function restaurantMarker(t: Translate, location: LocationDto): MapMarker[] {
  const point = pointOf(location);
  if (!point) return [];
  // The country decides whether the rings round it are in miles.
  const centre = { ...point, country: location.country };
  return [{ id: 'restaurant', kind: 'restaurant', label: t('map.restaurant'), point: centre }];
}

export function stopMarker(order: OrderListDto, nowMs: number): MapMarker[] {
  const point = pointOf(order.address);
  const state =
    latenessOf(order, nowMs) === 'late' ? 'late' : order.riderId ? undefined : 'unassigned';
  return point
    ? [
        {
          id: order.id,
          orderId: order.id,
          kind: 'stop',
          label: `#${order.displayNumber}`,
          state,
          point,
        },
      ]
    : [];
}

export function riderMarker(
  t: Translate,
  name: string,
  position: PositionDto | null | undefined,
  nowMs: number,
): MapMarker[] {
  if (!position) return [];
  const isStale = !isFresh(position, nowMs);
  const detail = isStale ? ageLabel(t, position.at, nowMs) : undefined;
  return [
    {
      id: name,
      kind: 'rider',
      label: name,
      detail,
      state: isStale ? 'stale' : undefined,
      point: position,
    },
  ];
}
