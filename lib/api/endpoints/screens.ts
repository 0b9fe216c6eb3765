import * as screens from '../screens';
import type { Endpoint } from './endpoint';

export const screensApi = {
  list: {
    method: 'GET',
    path: '/locations/{slug}/screens',
    summary: 'List saved screens and their devices',
    access: 'work',
    reply: screens.screenList,
  },
  add: {
    method: 'POST',
    path: '/locations/{slug}/screens',
    summary: 'Save a screen',
    access: 'manage',
    body: screens.newScreen,
    reply: screens.screenDto,
    creates: true,
  },
  edit: {
    method: 'PATCH',
    path: '/locations/{slug}/screens/{id}',
    summary: 'Change a screen',
    access: 'manage',
    body: screens.screenEdit,
    reply: screens.screenDto,
  },
  remove: {
    method: 'DELETE',
    path: '/locations/{slug}/screens/{id}',
    summary: 'Delete a screen, and revoke its devices',
    access: 'manage',
  },
  numbers: {
    method: 'GET',
    path: '/locations/{slug}/screens/{id}/numbers',
    summary: 'Get what a pick-up screen shows',
    access: 'display',
    reply: screens.pickupNumbers,
  },
  invite: {
    method: 'POST',
    path: '/locations/{slug}/screens/{id}/devices',
    summary: 'Get a code that pairs one device',
    access: 'manage',
    body: screens.newDevice,
    reply: screens.pairingCode,
    creates: true,
  },
  revoke: {
    method: 'DELETE',
    path: '/locations/{slug}/devices/{id}',
    summary: 'Revoke a device',
    access: 'manage',
  },
  pair: {
    method: 'POST',
    path: '/pair',
    summary: 'Pair this browser by a code',
    access: 'public',
    body: screens.pairing,
  },
} as const satisfies Record<string, Endpoint>;
