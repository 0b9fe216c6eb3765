import { locationsApi } from '@/lib/api/endpoints/locations';
import { route } from '@/lib/server/http/route';
import { editLocation } from '@/lib/server/locations/edit-location';
import { toLocationDto } from '@/lib/server/locations/location-view';
import { deleteSample } from '@/lib/server/sample/delete-sample';

export const GET = route(locationsApi.get, async ({ scope }) => toLocationDto(scope.location));

export const PATCH = route(locationsApi.edit, ({ scope, body }) => editLocation(scope, body));

export const DELETE = route(locationsApi.deleteSample, ({ scope }) => deleteSample(scope));
