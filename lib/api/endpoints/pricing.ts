import { newOrder } from '../order-input';
import { quote } from '../quote';
import { newZone, zoneDto, zoneList } from '../zones';
import type { Endpoint } from './endpoint';

export const pricingApi = {
  listZones: {
    method: 'GET',
    path: '/locations/{slug}/zones',
    summary: 'List the delivery zones, cheapest first',
    access: 'operate',
    reply: zoneList,
  },
  addZone: {
    method: 'POST',
    path: '/locations/{slug}/zones',
    summary: 'Add a delivery zone',
    access: 'manage',
    body: newZone,
    reply: zoneDto,
    creates: true,
  },
  replaceZone: {
    method: 'PUT',
    path: '/locations/{slug}/zones/{id}',
    summary: 'Change a delivery zone',
    access: 'manage',
    body: newZone,
    reply: zoneDto,
  },
  removeZone: {
    method: 'DELETE',
    path: '/locations/{slug}/zones/{id}',
    summary: 'Remove a delivery zone',
    access: 'manage',
  },
  quote: {
    method: 'POST',
    path: '/locations/{slug}/quote',
    summary: 'Price an order and give its time, storing nothing',
    access: 'create',
    body: newOrder,
    reply: quote,
  },
} as const satisfies Record<string, Endpoint>;
