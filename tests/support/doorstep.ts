import { readFileSync } from 'node:fs';
import { must } from './api-client';

/** Lies on its side with an EXIF orientation, and has a GPS position, a make and a comment. */
export const DOOR_JPEG_PATH = 'tests/fixtures/photos/door.jpg';
export const DOOR_JPEG = readFileSync(DOOR_JPEG_PATH);
export const PROGRESSIVE_JPEG = readFileSync('tests/fixtures/photos/progressive.jpg');

export async function outWith(shop, rider, fields) {
  return shop.advance(await shop.assign(await shop.order('READY', fields), rider), 'PICKED_UP');
}

export const sendPhoto = (rider, order, file = DOOR_JPEG, photoId = 'first') =>
  rider.phone.put(`/orders/${order.id}/photo?photoId=${photoId}`, file);

export async function deliverWithPhoto(rider, order) {
  await must(rider.report(order, 'delivered', { isLeftAtDoor: true, photoId: 'first' }));
  await must(sendPhoto(rider, order));
}
