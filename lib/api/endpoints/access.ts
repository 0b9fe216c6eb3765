import { issuedKey, keyList, newKey } from '../keys';
import { newPerson, personDto, personEdit, personList } from '../people';
import type { Endpoint } from './endpoint';

export const peopleApi = {
  list: {
    method: 'GET',
    path: '/locations/{slug}/people',
    summary: 'List the people who can sign in here',
    access: 'manage',
    reply: personList,
  },
  add: {
    method: 'POST',
    path: '/locations/{slug}/people',
    summary: 'Add a person',
    access: 'manage',
    body: newPerson,
    reply: personDto,
    creates: true,
  },
  edit: {
    method: 'PATCH',
    path: '/locations/{slug}/people/{id}',
    summary: 'Change a person’s role or password',
    access: 'manage',
    body: personEdit,
    reply: personDto,
  },
  remove: {
    method: 'DELETE',
    path: '/locations/{slug}/people/{id}',
    summary: 'Remove a person from this location',
    access: 'manage',
  },
} as const satisfies Record<string, Endpoint>;

export const keysApi = {
  list: {
    method: 'GET',
    path: '/locations/{slug}/keys',
    summary: 'List API keys',
    access: 'manage',
    reply: keyList,
  },
  create: {
    method: 'POST',
    path: '/locations/{slug}/keys',
    summary: 'Create an API key',
    access: 'manage',
    body: newKey,
    reply: issuedKey,
    creates: true,
  },
  revoke: {
    method: 'DELETE',
    path: '/locations/{slug}/keys/{id}',
    summary: 'Revoke an API key',
    access: 'manage',
  },
} as const satisfies Record<string, Endpoint>;
