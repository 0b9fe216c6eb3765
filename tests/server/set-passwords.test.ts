import { expect } from 'vitest';
import { resetPassword } from '@/lib/server/features/access/reset-password';
import { cookieFrom, must } from '../support/api-client';
import { test as base } from '../support/server-test';
import { openShop, unique } from '../support/shop';

const test = base.extend({ north: async ({ owner }, provide) => provide(await openShop(owner)) });

async function signIn(client, credentials) {
  const reply = await client.with({}).post('/api/v1/session', credentials);
  return { ...client.with(cookieFrom(reply)), id: reply.body.id, credentials };
}

/** A new person at the setter's location, signed in with the password that the setter chose. */
async function hire(setter, role = 'operator') {
  const credentials = { username: unique(role), password: 'a good password' };
  await must(setter.post('/people', { ...credentials, role }));
  return signIn(setter, credentials);
}

async function setPassword(setter, { id, credentials }) {
  const password = unique('password');
  const reply = await must(setter.patch(`/people/${id}`, { password }));
  expect(reply.needsPassword).toBe(false);
  return signIn(setter, { ...credentials, password });
}

async function join(location, { credentials: { username } }, role = 'operator') {
  const { status, body } = await location.post('/people', { username, role });
  expect(status).toBe(201);
  return body;
}

const boardStatus = async (person, { slug }) =>
  (await person.get(`/api/v1/locations/${slug}/board`)).status;

test('a password that a manager set opens no other location until the owner sets one', async ({
  shop,
  north,
}) => {
  const person = await hire(await shop.person('manager'));
  expect(await join(north, person)).toMatchObject({ needsPassword: true });
  for (const session of [person, await signIn(shop, person.credentials)]) {
    expect([await boardStatus(session, shop), await boardStatus(session, north)]).toEqual([
      200, 404,
    ]);
    expect((await must(session.get('/api/v1/locations'))).locations).toEqual([shop.location]);
  }
  const marks = async (location) =>
    (await must(location.get('/people'))).people.map(({ needsPassword }) => needsPassword);
  expect([await marks(shop), await marks(north)]).toEqual([
    [false, false, false],
    [false, true],
  ]);

  const renewed = await setPassword(shop, person);
  expect([await boardStatus(person, north), await boardStatus(renewed, north)]).toEqual([401, 200]);
});

test.for([
  [
    'a manager set later',
    async (shop) => setPassword(await shop.person('manager'), await hire(shop)),
  ],
  ['a key set', async (shop) => hire(await shop.key('manager'))],
  [
    'a manager set who has since left',
    async (shop) => {
      const manager = await shop.person('manager');
      const person = await hire(manager);
      await must(shop.delete(`/people/${manager.id}`));
      return person;
    },
  ],
  [
    'dates from before setters were recorded',
    async (shop, { db }) => {
      const person = await hire(shop);
      await db.user.update({ where: { id: person.id }, data: { passwordSetBy: 'unknown' } });
      return person;
    },
  ],
  [
    'its holder has changed since a manager set it',
    async (shop) => {
      const person = await hire(await shop.person('manager'));
      const change = { currentPassword: person.credentials.password, newPassword: 'my very own' };
      await must(person.put('/api/v1/session/password', change));
      return person;
    },
  ],
  [
    'its holder has set in Settings since a manager set it',
    async (shop) => {
      const person = await hire(await shop.person('manager'), 'manager');
      return setPassword(person, person);
    },
  ],
])('nor does one that %s', async ([, make], { shop, north, app }) => {
  const person = await make(shop, app);
  expect((await join(north, person)).needsPassword).toBe(true);
  expect(await boardStatus(person, north)).toBe(404);
});

test('a password from the owner, or from a manager of both, opens both at once', async ({
  shop,
  north,
}) => {
  const hired = await shop.person('manager');
  const manager = await setPassword(hired, hired);
  expect((await join(north, manager, 'manager')).needsPassword).toBe(false);
  const person = await hire(manager);
  expect((await join(north, person)).needsPassword).toBe(false);
  expect([await boardStatus(manager, north), await boardStatus(person, north)]).toEqual([200, 200]);
});

test('only someone who manages all of a person’s locations can let them in', async ({
  shop,
  north,
  app,
}) => {
  const [local, both] = [await shop.person('manager'), await shop.person('manager')];
  await join(north, both, 'manager');
  await join(north, local, 'operator');
  const [first, second] = [await hire(local), await hire(local)];
  for (const person of [first, second]) await join(north, person);

  for (const setter of [local, await north.person('manager'), await north.key('manager')])
    expect((await setter.patch(`/people/${first.id}`, { password: 'mine now' })).status).toBe(403);
  const change = { currentPassword: first.credentials.password, newPassword: 'my very own' };
  await must(first.put('/api/v1/session/password', change));
  await must(north.patch(`/people/${first.id}`, { role: 'manager' }));
  expect(await boardStatus(first, north)).toBe(404);

  expect(await boardStatus(await setPassword(both, first), north)).toBe(200);
  const fromCommand = await signIn(shop, await resetPassword(app, second.credentials.username));
  expect(await boardStatus(fromCommand, north)).toBe(200);
});

test('a manager who cannot get in at a location does not manage it', async ({ shop, north }) => {
  const deputy = await hire(await shop.person('manager'), 'manager');
  await join(north, deputy, 'manager');
  expect((await join(north, await hire(deputy))).needsPassword).toBe(true);
  const cook = await hire(shop);
  await join(north, cook);
  for (const { id } of [cook, deputy])
    expect((await deputy.patch(`/people/${id}`, { password: 'mine now' })).status).toBe(403);
});

test('what a manager did in a deputy’s name is not trusted once the deputy is', async ({
  shop,
  north,
}) => {
  const deputy = await hire(await shop.person('manager'), 'manager');
  const earlier = await hire(deputy);
  await join(north, deputy, 'manager');
  const later = await hire(await setPassword(shop, deputy));
  expect((await join(north, earlier)).needsPassword).toBe(true);
  expect((await join(north, later)).needsPassword).toBe(false);
});

test('a role is not raised into the hands of a former manager', async ({ shop }) => {
  const manager = await shop.person('manager');
  const person = await hire(manager, 'kitchen');
  const needsPasswordAs = async (role, password) =>
    (await must(shop.patch(`/people/${person.id}`, { role, password }))).needsPassword;
  expect(await needsPasswordAs('manager')).toBe(false);
  await must(shop.patch(`/people/${manager.id}`, { role: 'kitchen' }));
  expect([await needsPasswordAs('operator'), await needsPasswordAs('operator')]).toEqual([
    false,
    false,
  ]);
  expect([await needsPasswordAs('manager'), await boardStatus(person, shop)]).toEqual([true, 404]);
  expect(await needsPasswordAs('manager', 'a new password')).toBe(false);
});

test('with an unknown setter, a raise needs a password only of those who work elsewhere too', async ({
  shop,
  north,
  app,
}) => {
  const people = [await hire(shop), await hire(shop)];
  await join(north, people[1]);
  const marks = [];
  for (const { id } of people) {
    await app.db.user.update({ where: { id }, data: { passwordSetBy: 'unknown' } });
    marks.push((await must(shop.patch(`/people/${id}`, { role: 'manager' }))).needsPassword);
  }
  expect(marks).toEqual([false, true]);
});

test('the old password keeps nothing by being used just as a new one is set', async ({
  shop,
  north,
  anyone,
}) => {
  const person = await hire(await shop.person('manager'));
  await join(north, person);
  const { username, password } = person.credentials;
  const [, , ...signIns] = await Promise.all([
    must(north.patch(`/people/${person.id}`, { password: 'from the owner' })),
    person.put('/api/v1/session/password', { currentPassword: password, newPassword: 'mine now' }),
    ...Array.from({ length: 6 }, () => anyone.post('/session', person.credentials)),
  ]);
  for (const reply of signIns.filter(({ status }) => status === 200))
    expect(await boardStatus(anyone.with(cookieFrom(reply)), north)).toBe(401);
  expect((await anyone.post('/session', { username, password: 'from the owner' })).status).toBe(
    200,
  );
});
