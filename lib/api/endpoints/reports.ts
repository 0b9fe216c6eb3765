import { z } from 'zod';
import { comparison, dayRange, erasure, exportQuery, summary } from '../reports';
import type { Endpoint } from './endpoint';

export const reportsApi = {
  summary: {
    method: 'GET',
    path: '/locations/{slug}/reports/summary',
    summary: 'Report on business days, by default the last seven',
    access: 'manage',
    query: dayRange,
    reply: summary,
  },
  compare: {
    method: 'GET',
    path: '/reports/locations',
    summary: 'Compare all locations',
    access: 'owner',
    query: dayRange,
    reply: comparison,
  },
  export: {
    method: 'GET',
    path: '/locations/{slug}/exports/orders.csv',
    summary: 'Export orders, one row for each line',
    access: 'manage',
    query: exportQuery,
    reply: z.string(),
    mediaType: 'text/csv',
  },
  erase: {
    method: 'POST',
    path: '/locations/{slug}/orders/{id}/erase-customer',
    summary: 'Erase this order’s customer from every finished order with the same phone number',
    access: 'manage',
    reply: erasure,
  },
} as const satisfies Record<string, Endpoint>;
