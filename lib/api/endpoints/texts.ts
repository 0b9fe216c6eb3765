import {
  numberStanding,
  optOut,
  phoneNumber,
  testOutcome,
  textConnection,
  textEdit,
  textSettingsDto,
} from '../texts';
import type { Endpoint } from './endpoint';

export const textsApi = {
  get: {
    method: 'GET',
    path: '/locations/{slug}/texts',
    summary: 'Read how texts to customers are sent',
    access: 'manage',
    reply: textSettingsDto,
  },
  connect: {
    method: 'PUT',
    path: '/locations/{slug}/texts',
    summary: 'Connect a provider, and switch texts on',
    access: 'manage',
    body: textConnection,
    reply: textSettingsDto,
  },
  edit: {
    method: 'PATCH',
    path: '/locations/{slug}/texts',
    summary: 'Change which texts are sent, to whom and in what words',
    access: 'manage',
    body: textEdit,
    reply: textSettingsDto,
  },
  disconnect: {
    method: 'DELETE',
    path: '/locations/{slug}/texts',
    summary: 'Forget the provider and the settings of texts',
    access: 'manage',
  },
  test: {
    method: 'POST',
    path: '/locations/{slug}/texts/test',
    summary: 'Send a test text',
    access: 'manage',
    body: phoneNumber,
    reply: testOutcome,
  },
  checkNumber: {
    method: 'GET',
    path: '/locations/{slug}/texts/opt-outs',
    summary: 'Say whether a number can be texted',
    access: 'operate',
    query: phoneNumber,
    reply: numberStanding,
  },
  setOptOut: {
    method: 'PUT',
    path: '/locations/{slug}/texts/opt-outs',
    summary: 'Stop texts to a number, or allow them again',
    access: 'operate',
    body: optOut,
    reply: numberStanding,
  },
} as const satisfies Record<string, Endpoint>;
