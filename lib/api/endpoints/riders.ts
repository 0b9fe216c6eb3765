import { z } from 'zod';
import { cashHeld, handIn } from '../cash';
import { moveResults } from '../move-results';
import { orderDto } from '../order';
import { riderPage, riderReport, shiftSwitch } from '../rider-page';
import * as riders from '../riders';
import { tracking } from '../tracking';
import type { Endpoint } from './endpoint';
import { deliveryDecision } from '../failed-delivery';

export const ridersApi = {
  list: {
    method: 'GET',
    path: '/locations/{slug}/riders',
    summary: 'List riders with their positions',
    access: 'operate',
    reply: riders.riderList,
  },
  add: {
    method: 'POST',
    path: '/locations/{slug}/riders',
    summary: 'Add a rider, who starts on shift',
    access: 'operate',
    body: riders.newRider,
    reply: riders.riderWithLinks,
    creates: true,
  },
  get: {
    method: 'GET',
    path: '/locations/{slug}/riders/{id}',
    summary: 'Get a rider with their links',
    access: 'operate',
    reply: riders.riderWithLinks,
  },
  edit: {
    method: 'PATCH',
    path: '/locations/{slug}/riders/{id}',
    summary: 'Change a rider, or start or end their shift',
    access: 'operate',
    body: riders.riderEdit,
    reply: riders.riderDto,
  },
  remove: {
    method: 'DELETE',
    path: '/locations/{slug}/riders/{id}',
    summary: 'Remove a rider',
    access: 'manage',
  },
  replaceLinks: {
    method: 'POST',
    path: '/locations/{slug}/riders/{id}/links',
    summary: 'Revoke a rider’s links, and make new ones',
    access: 'operate',
    reply: riders.riderWithLinks,
  },
  assign: {
    method: 'PUT',
    path: '/locations/{slug}/orders/{id}/rider',
    summary: 'Give an order to a rider as their last stop, or to nobody',
    access: 'operate',
    body: riders.assignment,
    reply: orderDto,
  },
  decide: {
    method: 'POST',
    path: '/locations/{slug}/orders/{id}/failed-delivery',
    summary: 'Decide what happens to an order that could not be delivered',
    access: 'operate',
    body: deliveryDecision,
    reply: orderDto,
  },
  planRun: {
    method: 'POST',
    path: '/locations/{slug}/runs',
    summary: 'Give orders to a rider in this order, each with its own outcome',
    access: 'operate',
    body: riders.runPlan,
    reply: moveResults,
  },
  cash: {
    method: 'GET',
    path: '/locations/{slug}/cash',
    summary: 'See the cash that riders hold',
    access: 'manage',
    reply: cashHeld,
  },
  settle: {
    method: 'POST',
    path: '/locations/{slug}/cash',
    summary: 'Record that cash was handed in, without a count',
    access: 'manage',
    body: handIn,
  },
  geocode: {
    method: 'POST',
    path: '/locations/{slug}/geocode',
    summary: 'Look up an address, if a geocoder is configured',
    access: 'operate',
    body: riders.addressSearch,
    reply: riders.foundPoint,
  },
} as const satisfies Record<string, Endpoint>;

const TRACKER = {
  path: '/tracker/{token}',
  access: 'tracker-link',
  reply: z.unknown(),
  mediaType: '*/*',
} as const;

/** The token in the path is the credential. */
export const linksApi = {
  riderPage: {
    method: 'GET',
    path: '/rider/{token}',
    summary: 'Get what a rider’s page shows',
    access: 'rider-link',
    reply: riderPage,
  },
  switchShift: {
    method: 'PUT',
    path: '/rider/{token}/shift',
    summary: 'Start or end one’s own shift',
    access: 'rider-link',
    body: shiftSwitch,
  },
  report: {
    method: 'POST',
    path: '/rider/{token}/orders/{id}',
    summary: 'Report a step of one’s own order',
    access: 'rider-link',
    body: riderReport,
  },
  trackByGet: { ...TRACKER, method: 'GET', summary: 'Take a position in the OsmAnd form' },
  trackByPost: {
    ...TRACKER,
    method: 'POST',
    summary: 'Take a position from OwnTracks or Traccar Client',
  },
  tracking: {
    method: 'GET',
    path: '/tracking/{token}',
    summary: 'Get what a customer may know of their order',
    access: 'order-link',
    reply: tracking,
  },
} as const satisfies Record<string, Endpoint>;
