import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { must } from '../../support/api-client';
import { MINUTE_MS } from '@/lib/domain/time';
import { countUnreadableSecrets } from '@/lib/server/features/installation/unreadable-secrets';
import { claimText } from '@/lib/server/features/texts/claim-text';
import { twilio as twilioProvider } from '@/lib/server/features/texts/twilio';
import { changeLocation } from '@/lib/server/platform/write/change-location';
import { systemScope } from '@/lib/server/platform/write/scope';
import { mockService } from '../../support/mock-service';
import { ACCEPTED, ANA, textsOf, TWILIO } from '../../support/mock-texts';
import { drainQueue } from '../../support/queue';
import { test } from '../../support/texts-test';
import { noticesOf } from '../../support/vendors';
import { wholeDatabase } from '../../support/whole-database';

const RECORDED = JSON.parse(readFileSync('tests/fixtures/twilio/requests.json', 'utf8'));
const GATEWAY = { provider: 'sms-gateway', username: 'sms', password: 'phone-password' };

const take = (shop) => shop.order('RECEIVED', { customer: ANA });
const sendTest = (shop, headers) => must(shop.post('/texts/test', { number: ANA.phone }, headers));

test.for(RECORDED.calls)(
  'our request from $from is the one that Twilio’s package makes',
  async ({ from, request }, { shop, twilio, pass }) => {
    const { account, message, origin } = RECORDED;
    const occasions = { taken: { wording: message.body } };
    await must(
      shop.put('/texts', { ...TWILIO, ...account, from, apiUrl: twilio.origin, occasions }),
    );
    await take(shop);
    await pass();
    const [{ method, url, headers, body }] = twilio.requests;
    expect({ method, url: url.pathname + url.search, headers }).toMatchObject({
      method: request.method,
      url: request.url,
      headers: request.headers,
    });
    expect([...new URLSearchParams(body)].sort()).toEqual(
      [...new URLSearchParams(request.body)].sort(),
    );
    expect(twilioProvider({ ...account, from }).requestFor('', message).url).toBe(
      origin + request.url,
    );
  },
);

test.for([
  ['cloud', '/3rdparty/v1/messages'],
  ['private', '/api/3rdparty/v1/messages'],
  ['local', '/message'],
])('SMS Gateway’s %s server is sent a text that expires', async ([mode, path], { shop }) => {
  const phone = await mockService(() => ({ status: 202, body: { id: 'a', state: 'Pending' } }));
  await must(shop.put('/texts', { ...GATEWAY, mode, apiUrl: phone.origin }));
  expect(await sendTest(shop)).toEqual({ status: 'sent' });
  const [{ url, headers, body }] = phone.requests;
  expect([url.pathname, atob(headers.authorization.replace('Basic ', ''))]).toEqual([
    path,
    'sms:phone-password',
  ]);
  expect(JSON.parse(body)).toEqual({
    textMessage: { text: 'Casa Test: this is a test of texts to customers.' },
    phoneNumbers: ['+34612345678'],
    ttl: 600,
  });
  phone.answer = () => ({
    status: 503,
    body: { message: 'queue limits exceeded: too old pending message' },
  });
  expect(await sendTest(shop)).toMatchObject({ status: 'failed', reason: 'unreachable' });
});

test.for([
  [400, { code: 21610 }, { status: 'failed', reason: 'opted_out' }, 'text_failed'],
  [400, { code: 21614 }, { status: 'failed', reason: 'not_mobile' }, 'text_failed'],
  [400, { code: 21408 }, { status: 'failed', reason: 'refused', code: '21408' }, 'text_failed'],
  [401, { code: 20003 }, { status: 'failed', reason: 'credentials' }, 'texts_failing'],
  [500, {}, { status: 'unknown', code: 'HTTP 500' }, 'text_unknown'],
  [200, Buffer.from('<html>'), { status: 'unknown' }, 'text_unknown'],
])(
  'the answer %i is recorded, raises a notice and is not tried again',
  async ([status, body, outcome, notice], { shop, twilio, pass }) => {
    twilio.answer = () => ({ status, body });
    const order = await take(shop);
    await pass();
    await pass(2 * MINUTE_MS);
    expect(await textsOf(shop, order)).toMatchObject([outcome]);
    expect([twilio.requests.length, await noticesOf(shop)]).toEqual([1, [notice]]);
  },
);

test('a number that has replied STOP is not tried again, and Twilio’s words about it are not kept', async ({
  app,
  shop,
  twilio,
  pass,
}) => {
  twilio.answer = () => ({
    status: 400,
    body: { code: 21610, message: 'Unsubscribed +34612345678' },
  });
  await take(shop);
  await pass();
  const second = await take(shop);
  await pass();
  expect(twilio.requests).toHaveLength(1);
  expect(await textsOf(shop, second)).toMatchObject([{ status: 'skipped', reason: 'opted_out' }]);
  expect(await wholeDatabase(app)).not.toContain('Unsubscribed');
});

test('a text is tried again after a 429, and counted once', async ({ shop, twilio, pass }) => {
  twilio.answer = () => ({ status: 429, headers: { 'Retry-After': '30' } });
  const order = await take(shop);
  await pass();
  twilio.answer = () => ACCEPTED;
  await pass(29_000);
  expect(twilio.requests).toHaveLength(1);
  await pass(1000);
  expect(await textsOf(shop, order)).toMatchObject([{ status: 'sent' }]);
  expect([(await must(shop.get('/texts'))).countToday, await noticesOf(shop)]).toEqual([1, []]);
});

test('a provider that refuses connections is tried for some minutes, and raises one notice for all', async ({
  shop,
  twilio,
  pass,
}) => {
  twilio.close();
  const orders = [await take(shop), await take(shop)];
  for (let attempt = 0; attempt < 4; attempt++) await pass(MINUTE_MS);
  expect(await noticesOf(shop)).toEqual([]);
  await pass(2 * MINUTE_MS);
  for (const order of orders)
    expect(await textsOf(shop, order)).toEqual([
      { occasion: 'taken', status: 'failed', reason: 'unreachable' },
    ]);
  expect(await noticesOf(shop)).toEqual(['texts_failing']);
});

test('a text whose answer is lost is never repeated', async ({ shop, twilio, pass }) => {
  twilio.answer = () => new Promise(() => twilio.close());
  const order = await take(shop);
  await pass();
  expect(await textsOf(shop, order)).toMatchObject([{ status: 'unknown' }]);
  expect(await noticesOf(shop)).toEqual(['text_unknown']);
});

test('a text whose server died while sending it is not sent by the next', async ({
  app,
  shop,
  twilio,
  pass,
  clock,
}) => {
  const order = await take(shop);
  clock.advance(10_000);
  const key = { orderId: order.id, occasion: 'taken' };
  expect(
    await changeLocation(systemScope(app, shop.location), (change) => claimText(change, key, null)),
  ).toMatchObject({ to: '+34612345678' });
  await pass();
  expect(twilio.requests).toEqual([]);
  expect(await textsOf(shop, order)).toMatchObject([{ status: 'unknown' }]);
});

test('a test that is asked for again with the same key goes once', async ({ shop, twilio }) => {
  const headers = { 'Idempotency-Key': 'test' };
  expect([await sendTest(shop, headers), await sendTest(shop, headers)]).toEqual([
    { status: 'sent' },
    { status: 'unknown' },
  ]);
  expect(twilio.requests).toHaveLength(1);
});

test('the secret is sealed and never shown, and one that cannot be read is reported', async ({
  app,
  shop,
  twilio,
  clock,
}) => {
  expect(await must(shop.get('/texts'))).toMatchObject({
    provider: 'twilio',
    from: TWILIO.from,
    isOn: true,
    countries: ['ES'],
  });
  const reply = await shop.put(
    '/texts',
    { ...TWILIO, apiUrl: twilio.origin },
    { 'Idempotency-Key': 'k' },
  );
  expect(String(reply.bytes) + (await wholeDatabase(app))).not.toContain(TWILIO.authToken);

  const withOtherSecret = { ...app, secret: 'another secret altogether' };
  expect(await countUnreadableSecrets(withOtherSecret)).toBe(await app.db.textSettings.count());
  const order = await take(shop);
  clock.advance(10_000);
  await drainQueue(withOtherSecret);
  expect(await textsOf(shop, order)).toMatchObject([{ reason: 'credentials', code: 'APP_SECRET' }]);
});

test('wordings outlast a change of provider, and switching off or removing it stops waiting texts', async ({
  shop,
  twilio,
  pass,
}) => {
  await must(shop.patch('/texts', { occasions: { ready: { wording: 'Come now' } } }));
  await must(shop.patch('/texts', { occasions: { ready: { isOn: false } } }));
  const changed = await must(shop.put('/texts', { ...GATEWAY, apiUrl: twilio.origin }));
  expect(changed.occasions.ready).toEqual({ isOn: false, wording: 'Come now' });
  await take(shop);
  await must(shop.patch('/texts', { isOn: false }));
  await pass();
  await must(shop.patch('/texts', { isOn: true }));
  await take(shop);
  await must(shop.delete('/texts'));
  await pass();
  expect([twilio.requests, await must(shop.get('/texts'))]).toEqual([[], { provider: null }]);
});

test('bad settings are refused by their field', async ({ app, shop, twilio, onTestFinished }) => {
  const pathOf = async (body) =>
    (await shop.put('/texts', { apiUrl: twilio.origin, ...body })).body.errors[0].path;
  expect(await pathOf({ ...TWILIO, accountSid: 'AC1/Calls' })).toBe('accountSid');
  expect(await pathOf({ ...GATEWAY, mode: 'local', apiUrl: null })).toBe('apiUrl');
  expect(await pathOf({ ...TWILIO, occasions: { late: { wording: 'Hi {nombre}' } } })).toBe(
    'occasions.late.wording',
  );
  app.settings.ALLOW_PRIVATE_ADDRESSES = false;
  onTestFinished(() => (app.settings.ALLOW_PRIVATE_ADDRESSES = true));
  expect(await pathOf(TWILIO)).toBe('apiUrl');
  expect(await sendTest(shop)).toMatchObject({
    status: 'failed',
    detail: expect.stringContaining('private address'),
  });
  expect(twilio.requests).toEqual([]);
});
