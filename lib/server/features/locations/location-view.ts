import type { LocationDto } from '@/lib/api/location';
import { countryOf } from '@/lib/domain/phone-numbers';
import type { Location } from '../../platform/db/client';

export function toLocationDto(row: Location): LocationDto {
  return {
    id: row.id,
    slug: row.slug,
    name: row.name,
    timeZone: row.timeZone,
    currency: row.currency,
    country: countryOf(row),
    phone: row.phone,
    lat: row.lat,
    lng: row.lng,
    dayStartsAt: row.dayStartsAt,
    prepMinutes: row.prepMinutes,
    travelMinutes: row.travelMinutes,
    waitMinutes: row.waitMinutes,
    capacity: row.capacity,
    retentionDays: row.retentionDays,
    courierMinutes: row.courierMinutes,
    taxPercent: row.taxPercent,
    isTaxIncluded: row.isTaxIncluded,
    openingHours: (row.openingHours ?? []) as LocationDto['openingHours'],
    promiseMode: row.promiseMode as LocationDto['promiseMode'],
    dispatchMode: row.dispatchMode as LocationDto['dispatchMode'],
    maxStops: row.maxStops,
    isDoorPhotoRequired: row.isDoorPhotoRequired,
    busyMinutes: row.busyMinutes,
    busyUntil: row.busyUntil?.toISOString() ?? null,
    paceSecondsPerKm: row.paceSecondsPerKm,
    isSample: row.sampleLanguage !== null,
    rushUntil: row.rushUntil?.toISOString() ?? null,
  };
}
