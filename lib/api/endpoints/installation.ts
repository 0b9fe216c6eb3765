import { z } from 'zod';
import { health } from '../health';
import { accountDto, credentials, passwordChange } from '../people';
import { setup, setupResult } from '../setup';
import type { Endpoint } from './endpoint';

export const installationApi = {
  health: {
    method: 'GET',
    path: '/health',
    summary: 'Check that the database answers',
    access: 'public',
    reply: health,
  },
  metrics: {
    method: 'GET',
    path: '/metrics',
    summary: 'Get this server’s metrics, for Prometheus',
    access: 'monitor',
    reply: z.string(),
    mediaType: 'text/plain',
  },
  openApi: {
    method: 'GET',
    path: '/openapi.json',
    summary: 'Get this document',
    access: 'public',
    reply: z.unknown(),
  },
  setUp: {
    method: 'POST',
    path: '/setup',
    summary: 'Create the owner and the first location, and sign in',
    access: 'public',
    body: setup,
    reply: setupResult,
    creates: true,
  },
  signIn: {
    method: 'POST',
    path: '/session',
    summary: 'Sign in',
    access: 'public',
    body: credentials,
    reply: accountDto,
  },
  account: {
    method: 'GET',
    path: '/session',
    summary: 'See who is signed in',
    access: 'person',
    reply: accountDto,
  },
  signOut: { method: 'DELETE', path: '/session', summary: 'Sign out', access: 'person' },
  changePassword: {
    method: 'PUT',
    path: '/session/password',
    summary: 'Change your password, and sign out everywhere else',
    access: 'person',
    body: passwordChange,
  },
} as const satisfies Record<string, Endpoint>;
