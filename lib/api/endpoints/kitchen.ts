import { locationDto, busyMode } from '../location';
import { noticeList } from '../notices';
import { orderDto } from '../order';
import { rescheduling, sighting, tick } from '../order-input';
import { newPrinter, printerDto, printerList, printRequest } from '../printers';
import type { Endpoint } from './endpoint';
import { customerQuery, knownCustomer } from '../customer';

export const kitchenApi = {
  tick: {
    method: 'POST',
    path: '/locations/{slug}/orders/{id}/lines',
    summary: 'Tick lines, untick them, or acknowledge their marks',
    access: 'work',
    body: tick,
    reply: orderDto,
  },
  see: {
    method: 'POST',
    path: '/locations/{slug}/orders/{id}/seen',
    summary: 'Acknowledge a ticket’s changes, as a cook',
    access: 'work',
    body: sighting,
    reply: orderDto,
  },
  reschedule: {
    method: 'PUT',
    path: '/locations/{slug}/orders/{id}/schedule',
    summary: 'Change an order’s promise and preparation time',
    access: 'operate',
    body: rescheduling,
    reply: orderDto,
  },
  setBusy: {
    method: 'PUT',
    path: '/locations/{slug}/busy',
    summary: 'Lengthen new promises for a while',
    access: 'operate',
    body: busyMode,
    reply: locationDto,
  },
  findCustomer: {
    method: 'GET',
    path: '/locations/{slug}/customer',
    summary: 'Recall a customer by phone number',
    access: 'operate',
    query: customerQuery,
    reply: knownCustomer,
  },
} as const satisfies Record<string, Endpoint>;

export const printersApi = {
  list: {
    method: 'GET',
    path: '/locations/{slug}/printers',
    summary: 'List network printers',
    access: 'work',
    reply: printerList,
  },
  add: {
    method: 'POST',
    path: '/locations/{slug}/printers',
    summary: 'Add an ESC/POS network printer',
    access: 'manage',
    body: newPrinter,
    reply: printerDto,
    creates: true,
  },
  replace: {
    method: 'PUT',
    path: '/locations/{slug}/printers/{id}',
    summary: 'Change a printer',
    access: 'manage',
    body: newPrinter,
    reply: printerDto,
  },
  remove: {
    method: 'DELETE',
    path: '/locations/{slug}/printers/{id}',
    summary: 'Remove a printer',
    access: 'manage',
  },
  test: {
    method: 'POST',
    path: '/locations/{slug}/printers/{id}/test',
    summary: 'Queue a test page that shows which code pages a printer has',
    access: 'manage',
  },
  print: {
    method: 'POST',
    path: '/locations/{slug}/orders/{id}/print',
    summary: 'Queue an order’s ticket',
    access: 'work',
    body: printRequest,
  },
} as const satisfies Record<string, Endpoint>;

export const noticesApi = {
  list: {
    method: 'GET',
    path: '/locations/{slug}/notices',
    summary: 'List what has gone wrong out of sight',
    access: 'work',
    reply: noticeList,
  },
  retry: {
    method: 'POST',
    path: '/locations/{slug}/notices/{id}/retry',
    summary: 'Try again what a notice is about',
    access: 'work',
  },
  dismiss: {
    method: 'DELETE',
    path: '/locations/{slug}/notices/{id}',
    summary: 'Dismiss a notice',
    access: 'work',
  },
} as const satisfies Record<string, Endpoint>;
