import type { PositionDto, RiderDto, RiderWithLinks } from '@/lib/api/riders';
import type { Scope } from '../../platform/context';
import type { Rider } from '../../platform/db/client';

export function storedPosition({ position }: Pick<Rider, 'position'>): PositionDto | null {
  return position === null ? null : JSON.parse(position);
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
