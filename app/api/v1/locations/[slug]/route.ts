import { locationsApi } from '@/lib/api/endpoints/locations';
import { route } from '@/lib/server/features/access/route';
import { editLocation } from '@/lib/server/features/locations/edit-location';
import { toLocationDto } from '@/lib/server/features/locations/location-view';
import { deleteSample } from '@/lib/server/features/sample/delete-sample';

export const GET = route(locationsApi.get, async ({ scope }) => toLocationDto(scope.location));

export const PATCH = route(locationsApi.edit, ({ scope, body }) => editLocation(scope, body));

export const DELETE = route(locationsApi.deleteSample, ({ scope }) => deleteSample(scope));
