import { expect } from 'vitest';
import { must } from '../support/api-client';
import { ROUTES } from '../support/routes';
import { ORIGIN, test } from '../support/server-test';
import { openShop, SOUP } from '../support/shop';

const EVERYONE = ['pick-up screen', 'intake', 'kitchen', 'operator', 'manager'];
const STAFF = ['kitchen', 'operator', 'manager'];
const FRONT = ['operator', 'manager'];
const MANAGER = ['manager'];
const OWNER_ALONE = [];
const OPEN = 'open';
const LINK = 'whoever has the link';

/** Who besides the owner may call each route. Written apart from the code, as a second opinion. */
const ALLOWED = {
  'GET /health': OPEN,
  'GET /metrics': OWNER_ALONE,
  'GET /backups': OWNER_ALONE,
  'POST /backups': OWNER_ALONE,
  'GET /backups/latest': OWNER_ALONE,
  'GET /openapi.json': OPEN,
  'POST /setup': OPEN,
  'POST /session': OPEN,
  'GET /session': STAFF,
  'DELETE /session': STAFF,
  'PUT /session/password': STAFF,
  'GET /locations': STAFF,
  'POST /locations': OWNER_ALONE,
  'POST /sample': OWNER_ALONE,
  'GET L': STAFF,
  'PATCH L': MANAGER,
  'DELETE L': OWNER_ALONE,
  'GET L/addresses': FRONT,
  'PUT L/rush': FRONT,
  'GET L/people': MANAGER,
  'POST L/people': MANAGER,
  'PATCH L/people/[id]': MANAGER,
  'DELETE L/people/[id]': MANAGER,
  'GET L/keys': MANAGER,
  'POST L/keys': MANAGER,
  'DELETE L/keys/[id]': MANAGER,
  'GET L/riders': FRONT,
  'POST L/riders': FRONT,
  'GET L/riders/[id]': FRONT,
  'PATCH L/riders/[id]': FRONT,
  'DELETE L/riders/[id]': MANAGER,
  'POST L/riders/[id]/links': FRONT,
  'PUT L/orders/[id]/rider': FRONT,
  'POST L/orders/[id]/failed-delivery': FRONT,
  'POST L/runs': FRONT,
  'GET L/dispatch/paths': FRONT,
  'GET L/cash': MANAGER,
  'POST L/cash': MANAGER,
  'GET L/cash/holdings': MANAGER,
  'GET L/riders/[id]/float': FRONT,
  'PUT L/riders/[id]/float': FRONT,
  'POST L/settlements': MANAGER,
  'POST L/settlements/[id]/undo': MANAGER,
  'GET L/reports/day': MANAGER,
  'POST L/geocode': FRONT,
  'GET /rider/[token]': LINK,
  'PUT /rider/[token]/shift': LINK,
  'POST /rider/[token]/orders/[id]': LINK,
  'GET L/orders/[id]/proof': FRONT,
  'GET L/orders/[id]/photo': FRONT,
  'GET /rider/[token]/orders/[id]/photo': LINK,
  'PUT /rider/[token]/orders/[id]/photo': LINK,
  'GET /tracking/[token]/photo': LINK,
  'GET /tracker/[token]': LINK,
  'POST /tracker/[token]': LINK,
  'GET /tracking/[token]': LINK,
  'POST L/orders/[id]/lines': STAFF,
  'POST L/orders/[id]/seen': STAFF,
  'PUT L/orders/[id]/schedule': FRONT,
  'POST L/orders/[id]/print': STAFF,
  'PUT L/busy': FRONT,
  'GET L/dispatch/plan': FRONT,
  'GET L/customer': FRONT,
  'GET L/search-index': FRONT,
  'GET L/menu': STAFF,
  'POST L/menu': MANAGER,
  'PATCH L/menu/[id]': MANAGER,
  'DELETE L/menu/[id]': MANAGER,
  'PUT L/menu/[id]/sold-out': STAFF,
  'GET L/exports/menu.csv': MANAGER,
  'PUT L/menu-order': MANAGER,
  'POST L/menu-categories/rename': MANAGER,
  'GET L/option-groups': STAFF,
  'POST L/option-groups': MANAGER,
  'PATCH L/option-groups/[id]': MANAGER,
  'DELETE L/option-groups/[id]': MANAGER,
  'PUT L/option-groups/[id]/options/[optionId]/sold-out': STAFF,
  'GET L/texts': MANAGER,
  'PUT L/texts': MANAGER,
  'PATCH L/texts': MANAGER,
  'DELETE L/texts': MANAGER,
  'POST L/texts/test': MANAGER,
  'GET L/texts/opt-outs': FRONT,
  'PUT L/texts/opt-outs': FRONT,
  'GET L/zones': FRONT,
  'POST L/zones': MANAGER,
  'PUT L/zones/[id]': MANAGER,
  'DELETE L/zones/[id]': MANAGER,
  'POST L/quote': ['intake', ...FRONT],
  'GET L/printers': STAFF,
  'POST L/printers': MANAGER,
  'PUT L/printers/[id]': MANAGER,
  'DELETE L/printers/[id]': MANAGER,
  'POST L/printers/[id]/test': MANAGER,
  'GET L/notices': STAFF,
  'DELETE L/notices/[id]': STAFF,
  'POST L/notices/[id]/retry': STAFF,
  'GET L/screens': STAFF,
  'POST L/screens': MANAGER,
  'PATCH L/screens/[id]': MANAGER,
  'DELETE L/screens/[id]': MANAGER,
  'GET L/screens/[id]/numbers': ['pick-up screen', ...STAFF],
  'POST L/screens/[id]/devices': MANAGER,
  'DELETE L/devices/[id]': MANAGER,
  'POST /pair': OPEN,
  'GET L/channels': MANAGER,
  'POST L/channels': MANAGER,
  'PATCH L/channels/[id]': MANAGER,
  'DELETE L/channels/[id]': MANAGER,
  'POST L/channels/[id]/test': MANAGER,
  'GET L/channels/[id]/slots': MANAGER,
  'GET L/channels/[id]/deliveries': MANAGER,
  'POST L/deliveries/[id]/retry': MANAGER,
  'POST /hooks/[token]': LINK,
  'POST /hooks/[token]/[event]': LINK,
  'GET L/webhooks': MANAGER,
  'POST L/webhooks': MANAGER,
  'PATCH L/webhooks/[id]': MANAGER,
  'DELETE L/webhooks/[id]': MANAGER,
  'GET L/webhooks/[id]/messages': MANAGER,
  'POST L/messages/[id]/resend': MANAGER,
  'POST L/imports': FRONT,
  'POST L/menu-imports': MANAGER,
  'GET L/reports/summary': MANAGER,
  'GET /reports/locations': OWNER_ALONE,
  'GET L/exports/orders.csv': MANAGER,
  'POST L/orders/[id]/erase-customer': MANAGER,
  'GET L/board': STAFF,
  'GET L/events': STAFF,
  'POST L/moves': STAFF,
  'GET L/orders': FRONT,
  'POST L/orders': ['intake', ...FRONT],
  'GET L/orders/[id]': STAFF,
  'PATCH L/orders/[id]': FRONT,
  'POST L/orders/[id]/move': STAFF,
  'POST L/orders/[id]/undo': STAFF,
  'PUT L/orders/[id]/priority': FRONT,
  'PUT L/orders/[id]/rank': STAFF,
  'POST L/orders/[id]/acknowledge': STAFF,
};

const routes = ROUTES.filter(({ path }) => path !== '/api/[...unknown]').map((route) => ({
  ...route,
  name: `${route.method} ${route.path.replace('/api/v1', '').replace('/locations/[slug]', 'L')}`,
}));
const guarded = routes.filter(({ name }) => ![OPEN, LINK].includes(ALLOWED[name]));

async function statusOf(caller, { method, path }, slug) {
  const response = await caller.open(method, path.replace('[slug]', slug).replace(/\[\w+]/g, 'x'));
  await response.body?.cancel();
  return response.status;
}

test('every route is listed here, made by route(), and described in OpenAPI', async ({
  anyone,
}) => {
  expect(routes.map(({ name }) => name).sort()).toEqual(Object.keys(ALLOWED).sort());
  const document = await must(anyone.get('/openapi.json'));
  expect(document.openapi).toBe('3.1.0');
  for (const { method, path, handler } of routes) {
    const template = path.replace(/\[(\w+)]/g, '{$1}');
    expect([handler.endpoint?.method, `/api/v1${handler.endpoint?.path}`]).toEqual([
      method,
      template,
    ]);
    expect(document.paths[template]).toHaveProperty(method.toLowerCase());
  }
});

test('without a valid credential every guarded route is 401', async ({ shop }) => {
  const strangers = [
    {},
    { Authorization: 'Bearer tr_guess' },
    { Cookie: 'ticketrail.session_token=a.b' },
  ];
  for (const route of guarded) {
    for (const headers of strangers) {
      expect(await statusOf(shop.with(headers), route, shop.slug), route.name).toBe(401);
    }
  }
});

test('a guessed link opens nothing, even for the owner', async ({ shop }) => {
  for (const route of routes.filter(({ name }) => ALLOWED[name] === LINK)) {
    expect(await statusOf(shop, route, shop.slug), route.name).toBe(404);
  }
});

test.for(EVERYONE)('the %s role gets 403 exactly where it should', async (role, { shop }) => {
  const admit =
    { intake: shop.key, 'pick-up screen': () => shop.device('pickup') }[role] ?? shop.person;
  const caller = await admit(role);
  const signOutLast = guarded.toSorted(
    (a, b) => (a.name === 'DELETE /session') - (b.name === 'DELETE /session'),
  );
  for (const route of signOutLast) {
    const status = await statusOf(caller, route, shop.slug);
    expect(status, route.name).not.toBe(401);
    expect(status === 403, route.name).toBe(!ALLOWED[route.name].includes(role));
  }
});

test('to another location’s manager or key, a location does not exist', async ({ shop, owner }) => {
  const rival = await openShop(owner);
  for (const caller of [await rival.person('manager'), await rival.key('manager')]) {
    for (const route of guarded.filter(({ path }) => path.includes('[slug]'))) {
      expect(await statusOf(caller, route, shop.slug), route.name).toBe(404);
    }
  }
});

test.for([
  [{ Origin: ORIGIN }, 201],
  [{ Origin: 'http://other.test' }, 403],
  [{ Origin: `${ORIGIN}:8080` }, 403],
  [{ Origin: 'null' }, 403],
  [{ 'Sec-Fetch-Site': 'same-site' }, 403],
])('a write by cookie with %o gets %i', async ([headers, status], { shop }) => {
  expect((await shop.post('/orders', SOUP, headers)).status).toBe(status);
});

test('a credential past 6,000 requests a minute is told when to return', async ({ shop, app }) => {
  const key = await shop.key('operator');
  await app.limiters.requests.penalty(key.id, 5999);
  expect((await key.get('/board')).status).toBe(200);
  const { status, headers } = await key.get('/board');
  expect(status).toBe(429);
  expect(Number(headers.get('Retry-After'))).toBeGreaterThan(0);
  expect((await shop.get('/board')).status).toBe(200);
});
