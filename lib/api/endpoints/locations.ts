import { serverAddresses } from '../addresses';
import { locationDto, locationEdit, locationList, newLocation, rushSwitch } from '../location';
import { newSample } from '../setup';
import type { Endpoint } from './endpoint';

export const locationsApi = {
  list: {
    method: 'GET',
    path: '/locations',
    summary: 'List the locations you work at',
    access: 'person',
    reply: locationList,
  },
  create: {
    method: 'POST',
    path: '/locations',
    summary: 'Add a location',
    access: 'owner',
    body: newLocation,
    reply: locationDto,
    creates: true,
  },
  get: {
    method: 'GET',
    path: '/locations/{slug}',
    summary: 'Get a location',
    access: 'work',
    reply: locationDto,
  },
  edit: {
    method: 'PATCH',
    path: '/locations/{slug}',
    summary: 'Change a location’s settings',
    access: 'manage',
    body: locationEdit,
    reply: locationDto,
  },
  addresses: {
    method: 'GET',
    path: '/locations/{slug}/addresses',
    summary: 'See by which addresses other devices can reach this server',
    access: 'operate',
    reply: serverAddresses,
  },
  addSample: {
    method: 'POST',
    path: '/sample',
    summary: 'Add the sample restaurant, or get the one that there is',
    access: 'owner',
    body: newSample,
    reply: locationDto,
  },
  deleteSample: {
    method: 'DELETE',
    path: '/locations/{slug}',
    summary: 'Delete the sample restaurant, whole',
    access: 'own',
  },
  switchRush: {
    method: 'PUT',
    path: '/locations/{slug}/rush',
    summary: 'Start or stop the sample restaurant’s simulated rush',
    access: 'operate',
    body: rushSwitch,
    reply: locationDto,
  },
} as const satisfies Record<string, Endpoint>;
