import { z } from 'zod';
import { MAX_PHOTO_BYTES } from '../limits';
import { photoQuery, proofDto } from '../proof';
import type { Endpoint } from './endpoint';

const PHOTO = { method: 'GET', reply: z.unknown(), mediaType: 'image/jpeg' } as const;

export const proofApi = {
  get: {
    method: 'GET',
    path: '/locations/{slug}/orders/{id}/proof',
    summary: 'See whether an order was left at the door, and has a photo',
    access: 'operate',
    reply: proofDto,
  },
  photo: {
    ...PHOTO,
    path: '/locations/{slug}/orders/{id}/photo',
    summary: 'Get the photo of a delivery',
    access: 'operate',
  },
  sendPhoto: {
    method: 'PUT',
    path: '/rider/{token}/orders/{id}/photo',
    summary: 'Send the JPEG that one’s own delivery announced',
    access: 'rider-link',
    query: photoQuery,
    maxFileBytes: MAX_PHOTO_BYTES,
  },
  riderPhoto: {
    ...PHOTO,
    path: '/rider/{token}/orders/{id}/photo',
    summary: 'Get the photo of one’s own delivery',
    access: 'rider-link',
  },
  customerPhoto: {
    ...PHOTO,
    path: '/tracking/{token}/photo',
    summary: 'Get the photo of one’s own order at the door',
    access: 'order-link',
  },
} as const satisfies Record<string, Endpoint>;
