import { z } from 'zod';
import { board, eventQuery } from '../board';
import { moveResults } from '../move-results';
import { orderDto, orderPage, searchIndexDto } from '../order';
import * as input from '../order-input';
import type { Endpoint } from './endpoint';

export const ordersApi = {
  create: {
    method: 'POST',
    path: '/locations/{slug}/orders',
    summary: 'Create an order; a known source and externalId gets 200 and the existing one',
    access: 'create',
    body: input.newOrder,
    reply: orderDto,
    creates: true,
  },
  list: {
    method: 'GET',
    path: '/locations/{slug}/orders',
    summary: 'Search orders, newest first',
    access: 'operate',
    query: input.orderQuery,
    reply: orderPage,
  },
  searchIndex: {
    method: 'GET',
    path: '/locations/{slug}/search-index',
    summary: 'See whether searches have their index',
    access: 'operate',
    reply: searchIndexDto,
  },
  get: {
    method: 'GET',
    path: '/locations/{slug}/orders/{id}',
    summary: 'Get an order with its history',
    access: 'work',
    reply: orderDto,
  },
  edit: {
    method: 'PATCH',
    path: '/locations/{slug}/orders/{id}',
    summary: 'Edit an open order',
    access: 'operate',
    body: input.orderEdit,
    reply: orderDto,
  },
  move: {
    method: 'POST',
    path: '/locations/{slug}/orders/{id}/move',
    summary: 'Change an order’s status',
    access: 'work',
    body: input.move,
    reply: orderDto,
  },
  undo: {
    method: 'POST',
    path: '/locations/{slug}/orders/{id}/undo',
    summary: 'Take back the latest status change',
    access: 'work',
    body: input.undo,
    reply: orderDto,
  },
  setPriority: {
    method: 'PUT',
    path: '/locations/{slug}/orders/{id}/priority',
    summary: 'Set an order’s priority, whatever its version',
    access: 'operate',
    body: input.priorityChange,
    reply: orderDto,
  },
  place: {
    method: 'PUT',
    path: '/locations/{slug}/orders/{id}/rank',
    summary: 'Give an order a place in its column; null returns it to the usual order',
    access: 'work',
    body: input.placement,
    reply: orderDto,
  },
  acknowledge: {
    method: 'POST',
    path: '/locations/{slug}/orders/{id}/acknowledge',
    summary: 'Clear the alert about an outside edit or cancellation',
    access: 'work',
    body: input.acknowledgement,
    reply: orderDto,
  },
  moveMany: {
    method: 'POST',
    path: '/locations/{slug}/moves',
    summary: 'Move several orders, each with its own outcome',
    access: 'work',
    body: input.moves,
    reply: moveResults,
  },
  board: {
    method: 'GET',
    path: '/locations/{slug}/board',
    summary: 'Get the open and lately finished orders, and the seq to follow from',
    access: 'work',
    reply: board,
  },
  events: {
    method: 'GET',
    path: '/locations/{slug}/events',
    summary: 'Follow changes as server-sent events',
    access: 'work',
    query: eventQuery,
    reply: z.string(),
    mediaType: 'text/event-stream',
  },
} as const satisfies Record<string, Endpoint>;
