import { expect } from 'vitest';
import { ENDPOINT_GROUPS } from '@/lib/api/endpoints/all-endpoints';
import { API_ROOT } from '@/lib/api/endpoints/endpoint';
import { idFieldsOf } from '../support/id-fields';
import { everythingIn } from '../support/lived-in';
import { REQUESTS_WITH_IDS } from '../support/requests-with-ids';
import { test } from '../support/server-test';
import { openShop } from '../support/shop';

/** Fields that look like ids but by which nothing is looked up. */
const NAMES_NOTHING = {
  'orders.create body.items.0.id': 'A new order has no line to replace.',
  'pricing.quote body.items.0.id': 'Nor has one that is only quoted.',
  'pricing.quote body.externalId': 'A quote looks for no order.',
  'channels.edit body.paymentMethods.0.id': 'A shop’s own name for a way of paying.',
  'links.report body.photoId': 'The phone’s own name for a photo.',
  'proof.sendPhoto query.photoId': 'It is only compared with the name in the order’s own proof.',
  'orders.list query.cursor': 'A place in the sort order of one’s own orders.',
  'screens.add body.look.panels.0.id': 'The name of a column.',
  'screens.edit body.look.panels.0.id': 'The name of a column.',
};

const endpoints = Object.entries(ENDPOINT_GROUPS).flatMap(([group, members]) =>
  Object.entries(members).map(([member, endpoint]) => {
    const [name, found] = [`${group}.${member}`, idFieldsOf(endpoint)];
    return { name, endpoint, found, fields: found.filter((at) => !NAMES_NOTHING[`${name} ${at}`]) };
  }),
);

/** Each id is swapped alone, since a check of one can hide a missing check of another, then all. */
const cases = endpoints.flatMap(({ name, endpoint, fields }) =>
  [...fields.map((at) => [at]), ...(fields.length > 1 ? [fields] : [])].map((swapped) => [
    name,
    swapped.join(' and '),
    { endpoint, swapped },
  ]),
);

function swapId(request, donor, at) {
  const keys = at.split('.');
  const last = keys.pop();
  const [ours, theirs] = [request, donor].map((root) =>
    keys.reduce((node, key) => node?.[key], root),
  );
  expect(theirs?.[last], `REQUESTS_WITH_IDS must fill in ${at}`).toBeTruthy();
  return (ours[last] = theirs[last]);
}

async function send(shop, { method, path }, { params, query, body, hasWorked = () => true }) {
  const filled = path.replace(/{(\w+)}/g, (_, name) => ({ slug: shop.slug, ...params })[name]);
  const search = query ? `?${new URLSearchParams(query)}` : '';
  const reply = await shop.request(method, API_ROOT + filled + search, body);
  return { ...reply, hasWorked: reply.status < 300 && (await hasWorked(reply)) };
}

/** Every row in the database, each as JSON. Counts of sign-ins belong to no location. */
async function rowsIn(app) {
  const tables = { ...(await everythingIn(app)), attempt: [] };
  const asText = (_, value) => (typeof value === 'bigint' ? String(value) : value);
  return new Set(
    Object.values(tables)
      .flat()
      .map((row) => JSON.stringify(row, asText)),
  );
}

const without = (rows, others) => [...rows].filter((row) => !others.has(row));

test('every endpoint that takes an id has a request here, and no entry is left over', () => {
  expect(Object.keys(REQUESTS_WITH_IDS).sort()).toEqual(
    [...new Set(cases.map(([name]) => name))].sort(),
  );
  expect(endpoints.flatMap(({ name, found }) => found.map((at) => `${name} ${at}`))).toEqual(
    expect.arrayContaining(Object.keys(NAMES_NOTHING)),
  );
});

// Each case reads the whole database three times, so none leaves its locations behind.
test.afterEach(({ app }) => app.db.location.deleteMany());

// The owner sends them, who may enter both locations: only the id's own location can refuse it.
test.for(cases)(
  '%s opens nothing with another location’s %s',
  async ([name, , { endpoint, swapped }], { shop, owner, app }) => {
    const makeRequest = REQUESTS_WITH_IDS[name];
    const atFirst = await rowsIn(app);
    const rival = await openShop(owner);
    const theirRequest = await makeRequest(rival);
    const withTheirs = await rowsIn(app);
    const theirRows = without(withTheirs, atFirst);
    const theirMarks = theirRows
      .flatMap((row) => Object.entries(JSON.parse(row)))
      .filter(([column]) => /^(id|slug|token)$|Token$/.test(column))
      .flatMap(([, value]) => value ?? []);
    const marksIn = (text) => theirMarks.filter((mark) => text.includes(mark));

    const request = await makeRequest(shop);
    const sent = swapped.map((at) => swapId(request, theirRequest, at));
    const refused = await send(shop, endpoint, request);
    expect(refused.hasWorked).toBe(false);
    expect(refused.status).toBeLessThan(500);
    if (swapped.includes('params.id')) expect(refused.status).toBe(404);
    expect(without(marksIn(String(refused.bytes)), new Set(sent))).toEqual([]);

    const accepted = await send(shop, endpoint, await makeRequest(shop));
    expect(accepted.hasWorked, String(accepted.bytes)).toBe(true);
    expect(marksIn(String(accepted.bytes))).toEqual([]);

    const atLast = await rowsIn(app);
    expect(without(theirRows, atLast)).toEqual([]);
    expect(marksIn(without(atLast, withTheirs).join())).toEqual([]);
  },
);
