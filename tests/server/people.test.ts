import { expect } from 'vitest';
import { resetPassword } from '@/lib/server/features/access/reset-password';
import { cookieFrom, must } from '../support/api-client';
import { test } from '../support/server-test';
import { openShop, OWNER, setUpOwner } from '../support/shop';

test('signing in ignores the username’s case, and sets Secure only over HTTPS', async ({
  shop,
  anyone,
}) => {
  const { username, password } = (await shop.person('operator')).credentials;
  const plain = await anyone.post('/session', { username: username.toUpperCase(), password });
  expect(plain.headers.get('Set-Cookie')).toMatch(/HttpOnly; SameSite=Lax$/);
  const secure = await anyone.post(
    '/session',
    { username, password },
    { Origin: 'https://orders.test' },
  );
  expect(secure.headers.get('Set-Cookie')).toMatch(/; Secure$/);
});

test('guesses are limited, even all at once, without locking out other addresses', async ({
  shop,
  anyone,
}) => {
  const { credentials } = await shop.person('operator');
  const from = (address, fields) =>
    anyone.post('/session', { ...credentials, ...fields }, { 'x-ticketrail-client': address });
  const guesses = await Promise.all(
    Array.from({ length: 14 }, () => from('a', { password: 'guess' })),
  );
  expect(guesses.map(({ status }) => status).sort()).toEqual([
    ...Array(10).fill(401),
    ...Array(4).fill(429),
  ]);
  expect((await from('a')).status).toBe(429);
  expect((await from('b')).status).toBe(200);
});

test('an unknown name and a wrong password get the same answer', async ({ owner, anyone }) => {
  const { username } = await must(owner.get('/session'));
  const unknown = await anyone.post('/session', { username: 'nobody', password: 'whatever1' });
  expect((await anyone.post('/session', { username, password: 'whatever1' })).body).toEqual(
    unknown.body,
  );
  expect((await anyone.post('/session', { username: '', password: '' })).body).toEqual(
    unknown.body,
  );
});

test('changing a password needs the old one, and signs out other devices', async ({
  shop,
  anyone,
}) => {
  const person = await shop.person('operator');
  const tablet = cookieFrom(await anyone.post('/session', person.credentials));
  const change = (currentPassword) =>
    person.put('/api/v1/session/password', { currentPassword, newPassword: 'a better one' });
  expect((await change('wrong')).status).toBe(422);
  expect((await change(person.credentials.password)).status).toBe(204);
  expect((await anyone.get('/session', tablet)).status).toBe(401);
  expect((await person.get('/board')).status).toBe(200);
});

test('a manager cannot take over an account that opens another location', async ({
  shop,
  owner,
}) => {
  const manager = await shop.person('manager');
  const { id, credentials } = await (await openShop(owner)).person('manager');
  const joining = { username: credentials.username, role: 'kitchen' };
  expect((await manager.post('/people', joining)).body.code).toBe('username_taken');
  await must(shop.post('/people', joining));
  expect((await manager.patch(`/people/${id}`, { password: 'taken over' })).status).toBe(403);
  expect((await manager.patch(`/people/${id}`, { role: 'operator' })).body.role).toBe('operator');
  const ownerId = (await must(owner.get('/session'))).id;
  expect((await manager.patch(`/people/${ownerId}`, { password: 'taken over' })).status).toBe(404);
});

test('people see only their own locations', async ({ shop }) => {
  const person = await shop.person('kitchen');
  expect((await must(person.get('/api/v1/locations'))).locations).toEqual([shop.location]);
});

test('a key is shown once, repeated to a retry, and never stored readable', async ({
  shop,
  app,
}) => {
  const create = () =>
    must(shop.post('/keys', { name: 'Till', role: 'intake' }, { 'Idempotency-Key': 'k' }));
  const { key } = await create();
  expect((await create()).key).toBe(key);
  const { keys } = await must(shop.get('/keys'));
  expect(keys).toHaveLength(1);
  const stored = [keys, await app.db.apiKey.findMany(), await app.db.idempotencyRecord.findMany()];
  expect(JSON.stringify(stored)).not.toContain(key);
});

test('a reset gives the owner a new password and ends their sessions', async ({
  fresh: { api, app },
}) => {
  const owner = await setUpOwner(api);
  const credentials = await resetPassword(app);
  expect((await owner.get('/session')).status).toBe(401);
  expect((await api.post('/session', OWNER)).status).toBe(401);
  expect((await api.post('/session', credentials)).body.isOwner).toBe(true);
  expect(await resetPassword(app, 'nobody')).toMatchObject({ code: 'not_found' });
});
