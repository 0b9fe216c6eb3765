import type { PositionDto, RiderDto, RiderWithLinks } from '@/lib/api/riders';
import { pointOf } from '@/lib/domain/geo';
import type { Rider } from '../db/client';
import type { Scope } from '../write/scope';

export function storedPosition(row: Rider): PositionDto | null {
  const point = pointOf(row);
  if (!point || !row.positionAt) return null;
  return {
    ...point,
    at: row.positionAt.toISOString(),
    speedMps: row.speedMps ?? undefined,
    accuracyM: row.accuracyM ?? undefined,
  };
}

export function toRiderDto(row: Rider, position: PositionDto | null): RiderDto {
  const { id, name, phone, isOnShift } = row;
  return { id, name, phone, isOnShift, isRemoved: row.removedAt !== null, position };
}

export function withLinks({ app, baseUrl }: Scope, row: Rider): RiderWithLinks {
  return {
    ...toRiderDto(row, app.positions.of(row)),
    link: `${baseUrl}/r/${row.linkToken}`,
    trackerUrl: `${baseUrl}/api/v1/tracker/${row.trackerToken}`,
  };
}
