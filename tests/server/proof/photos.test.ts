import { expect } from 'vitest';
import { MAX_PHOTO_BYTES, PHOTOS_PER_MINUTE } from '@/lib/api/limits';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '@/lib/domain/time';
import { applyRetention } from '@/lib/server/features/privacy/retention';
import { cleanJpeg } from '@/lib/server/features/proof/clean-jpeg';
import { deleteOldPhotos, noticeOverduePhotos } from '@/lib/server/features/proof/photo-deadlines';
import { must } from '../../support/api-client';
import {
  deliverWithPhoto,
  DOOR_JPEG,
  outWith,
  PROGRESSIVE_JPEG,
  sendPhoto,
} from '../../support/doorstep';
import { test as base } from '../../support/server-test';
import { trackingOf } from '../../support/shop';

const test = base.extend({
  rider: async ({ shop }, provide) => provide(await shop.rider()),
  order: async ({ shop, rider }, provide) => provide(await outWith(shop, rider)),
  /** A key, since a sign-in would not outlast the weeks that some of these tests skip. */
  async seen({ shop, order }, provide) {
    const key = await shop.key('manager');
    await provide(async () => [
      (await must(key.get(`/orders/${order.id}/proof`))).photoState,
      (await key.get(`/orders/${order.id}/photo`)).status,
      ...(await must(key.get('/notices'))).notices.map(({ kind }) => kind),
    ]);
  },
});

const announce = (rider, order, photoId = 'first') =>
  must(rider.report(order, 'delivered', { photoId }));
const customerPhoto = ({ trackingUrl }) =>
  `${trackingUrl.replace('/t/', '/api/v1/tracking/')}/photo`;

test('a photo is kept once, cleaned, however often it is sent', async ({
  shop,
  rider,
  order,
  seen,
}) => {
  await announce(rider, order);
  expect(await seen()).toEqual(['awaited', 404]);
  await Promise.all([must(sendPhoto(rider, order)), must(sendPhoto(rider, order))]);
  await must(sendPhoto(rider, order, PROGRESSIVE_JPEG));
  expect((await sendPhoto(rider, order, PROGRESSIVE_JPEG, 'second')).status).toBe(409);

  const { bytes, headers } = await shop.get(`/orders/${order.id}/photo`);
  expect(bytes.equals(cleanJpeg(DOOR_JPEG))).toBe(true);
  expect(bytes.toString('latin1')).not.toMatch(/Exif|Secret/);
  expect(Object.fromEntries(headers)).toMatchObject({
    'content-type': 'image/jpeg',
    'x-content-type-options': 'nosniff',
    'cache-control': 'private, no-store',
  });
  const { history } = await shop.read(order);
  expect(history.filter(({ type }) => type === 'photo')).toMatchObject([{ actor: 'Marco' }]);
});

test('its rider and its customer see it for a while, and no other does', async ({
  shop,
  rider,
  order,
  anyone,
  clock,
}) => {
  const other = await shop.rider('Aisha');
  const neighbour = await outWith(shop, rider);
  await deliverWithPhoto(rider, order);
  const path = `/orders/${order.id}/photo`;
  const statuses = async () =>
    [
      await rider.phone.get(path),
      await anyone.get(customerPhoto(order)),
      await other.phone.get(path),
      await anyone.get(customerPhoto(neighbour)),
    ].map(({ status }) => status);
  expect(await statuses()).toEqual([200, 200, 404, 404]);
  const hasPhoto = async (one) => (await must(trackingOf(shop, one))).hasPhoto;
  expect([await hasPhoto(order), await hasPhoto(neighbour)]).toEqual([true, false]);
  expect((await sendPhoto(other, order)).status).toBe(404);
  clock.advance(3 * HOUR_MS);
  expect(await statuses()).toEqual([404, 404, 404, 404]);
});

test('a required photo is insisted on, unless the rider could not know', async ({
  shop,
  rider,
  order,
  seen,
}) => {
  await must(shop.patch('', { isDoorPhotoRequired: true }));
  expect((await must(rider.phone.get(''))).isDoorPhotoRequired).toBe(true);
  await must(rider.report(await outWith(shop, rider), 'delivered'));

  const refused = await rider.report(order, 'delivered', { isLeftAtDoor: true });
  expect([refused.status, refused.body.errors[0].path]).toEqual([422, 'photoId']);
  expect(await shop.read(order)).toEqual(order);

  await must(rider.report(order, 'delivered', { isLeftAtDoor: true, wasPhotoOptional: true }));
  expect((await shop.read(order)).status).toBe('DELIVERED');
  expect(await seen()).toEqual(['missing', 404, 'proof_missing']);
  await must(rider.report(order, 'undo_delivery'));
  expect(await seen()).toEqual(['none', 404]);
});

test('a refused photo loses no delivery, and staff are told once', async ({
  shop,
  rider,
  order,
  seen,
}) => {
  await announce(rider, order);
  for (const file of [Buffer.from('<html>'), DOOR_JPEG.subarray(0, 2000)])
    expect((await sendPhoto(rider, order, file)).body.code).toBe('unreadable_file');
  expect((await sendPhoto(rider, order, Buffer.alloc(MAX_PHOTO_BYTES + 1))).status).toBe(413);
  expect((await shop.read(order)).status).toBe('DELIVERED');
  expect(await seen()).toEqual(['missing', 404, 'proof_missing']);
});

test('staff are told of a photo that is overdue, until it comes', async ({
  rider,
  order,
  seen,
  app,
  clock,
}) => {
  await announce(rider, order);
  clock.advance(14 * MINUTE_MS);
  await noticeOverduePhotos(app);
  expect(await seen()).toEqual(['awaited', 404]);
  clock.advance(DAY_MS);
  await Promise.all([noticeOverduePhotos(app), noticeOverduePhotos(app)]);
  expect(await seen()).toEqual(['missing', 404, 'proof_missing']);
  await must(sendPhoto(rider, order));
  expect(await seen()).toEqual(['stored', 200]);
});

test('an undo takes the photo, which never stands for the next delivery', async ({
  rider,
  order,
  seen,
}) => {
  await deliverWithPhoto(rider, order);
  await must(rider.report(order, 'undo_delivery'));
  expect((await sendPhoto(rider, order)).status).toBe(409);
  expect(await seen()).toEqual(['none', 404]);
  await announce(rider, order, 'second');
  expect((await sendPhoto(rider, order)).status).toBe(409);
  expect(await seen()).toEqual(['awaited', 404]);
});

test('a photo is deleted after 30 days, and a retry does not bring it back', async ({
  rider,
  order,
  seen,
  app,
  clock,
}) => {
  await deliverWithPhoto(rider, order);
  clock.advance(30 * DAY_MS - MINUTE_MS);
  await deleteOldPhotos(app);
  expect(await seen()).toEqual(['stored', 200]);
  clock.advance(2 * MINUTE_MS);
  await deleteOldPhotos(app);
  expect((await sendPhoto(rider, order)).status).toBe(409);
  expect(await seen()).toEqual(['deleted', 404]);
});

test('retention deletes it with the customer', async ({ shop, rider, order, seen, app, clock }) => {
  await must(shop.patch('', { retentionDays: 30 }));
  await deliverWithPhoto(rider, order);
  clock.advance(31 * DAY_MS);
  await applyRetention(app);
  expect(await seen()).toEqual(['deleted', 404]);
});

test.for(['before', 'after'])(
  'erasure %s the upload leaves no photo, whatever follows',
  async (when, { shop, rider, order, seen }) => {
    await announce(rider, order);
    if (when === 'after') await must(sendPhoto(rider, order));
    await must(shop.post(`/orders/${order.id}/erase-customer`));
    expect((await sendPhoto(rider, order)).status).toBe(409);
    expect(await seen()).toEqual(['deleted', 404]);

    await must(rider.report(order, 'undo_delivery'));
    await announce(rider, order);
    expect((await sendPhoto(rider, order)).status).toBe(409);
    expect(await seen()).toEqual(['deleted', 404]);
  },
);

test('a rider who sends too many photos is told when to return, and can still tap', async ({
  rider,
  order,
}) => {
  await announce(rider, order);
  for (let sent = 0; sent < PHOTOS_PER_MINUTE; sent++) await must(sendPhoto(rider, order));
  const { status, headers } = await sendPhoto(rider, order);
  expect([status, Number(headers.get('Retry-After')) > 0]).toEqual([429, true]);
  await must(rider.report(order, 'undo_delivery'));
});
