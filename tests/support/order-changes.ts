import { must } from './api-client';

export const edit = (shop, { id, version }, fields) =>
  must(shop.patch(`/orders/${id}`, { version, ...fields }));

export const undo = (shop, { id, status, version }) =>
  shop.post(`/orders/${id}/undo`, { from: status, version });

export const tick = (shop, { id, version }, lines, isDone) =>
  shop.post(`/orders/${id}/lines`, { lineIds: lines.map((line) => line.id), version, isDone });

export const see = (shop, { id, version }, station) =>
  must(shop.post(`/orders/${id}/seen`, { version, station }));
