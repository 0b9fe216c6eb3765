import * as cash from '../cash';
import { dayQuery, endOfDay } from '../end-of-day';
import type { Endpoint } from './endpoint';

export const cashApi = {
  holdings: {
    method: 'GET',
    path: '/locations/{slug}/cash/holdings',
    summary: 'List what each rider must hand in: their float and their orders',
    access: 'manage',
    reply: cash.holdingList,
  },
  float: {
    method: 'GET',
    path: '/locations/{slug}/riders/{id}/float',
    summary: 'Get a rider’s float',
    access: 'operate',
    reply: cash.riderFloat,
  },
  setFloat: {
    method: 'PUT',
    path: '/locations/{slug}/riders/{id}/float',
    summary: 'Give a rider a float, or change it',
    access: 'operate',
    body: cash.newFloat,
  },
  settle: {
    method: 'POST',
    path: '/locations/{slug}/settlements',
    summary: 'Record a count of one rider’s cash',
    access: 'manage',
    body: cash.cashCount,
    reply: cash.countResult,
    creates: true,
  },
  takeBack: {
    method: 'POST',
    path: '/locations/{slug}/settlements/{id}/undo',
    summary: 'Take a settlement back, so that its rider holds the cash again',
    access: 'manage',
  },
  endOfDay: {
    method: 'GET',
    path: '/locations/{slug}/reports/day',
    summary: 'Account for the money of one business day',
    access: 'manage',
    query: dayQuery,
    reply: endOfDay,
  },
} as const satisfies Record<string, Endpoint>;
