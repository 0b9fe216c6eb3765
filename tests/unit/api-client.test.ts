import { QueryObserver, onlineManager } from '@tanstack/react-query';
import { afterEach, expect, test, vi } from 'vitest';
import { ENDPOINT_GROUPS } from '@/lib/api/endpoints/all-endpoints';
import { api } from '@/lib/client/api';
import { requestTo, urlOf } from '@/lib/client/api-request';
import { requestFor } from '@/lib/client/intents';
import { createQueryClient, queryFor, refetch } from '@/lib/client/query-client';

const slug = 'roma';
const menu = requestTo(api.menu.list, { slug });
const stops = [];

afterEach(() => {
  stops.splice(0).forEach((stop) => stop());
  onlineManager.setOnline(true);
  vi.unstubAllGlobals();
});

/** Shows the menu, and leaves it to the test when and how each request is answered. */
function showMenu() {
  const answers = [];
  vi.stubGlobal('fetch', () => new Promise((resolve) => answers.push(resolve)));
  const client = createQueryClient();
  const observer = new QueryObserver(client, queryFor(menu));
  const stop = observer.subscribe(() => {});
  stops.push(stop);
  return { client, answers, stop, shown: () => observer.getCurrentResult() };
}

test('the client knows every endpoint by the table’s method and path', () => {
  const routesOf = (groups) =>
    Object.entries(groups).flatMap(([group, members]) =>
      Object.entries(members).map(([name, { method, path }]) => [group, name, method, path]),
    );
  expect(routesOf(api).sort()).toEqual(routesOf(ENDPOINT_GROUPS).sort());
});

test('parameters and the query are escaped, and what is undefined is left out', () => {
  expect(urlOf(api.orders.get, { slug, id: 'a/b?c' })).toBe(
    '/api/v1/locations/roma/orders/a%2Fb%3Fc',
  );
  const query = { q: '+34 6', onTime: false, minSeconds: 0, cursor: undefined };
  expect(requestTo(api.orders.list, { slug, query }).path).toBe(
    '/locations/roma/orders?q=%2B34+6&onTime=false&minSeconds=0',
  );
});

test('a form’s request is stored in the shape that version 0.1.0 stored', () => {
  const stored = '{"method":"PATCH","path":"/locations/roma/orders/7","body":{"version":2}}';
  const request = requestTo(api.orders.edit, { slug, id: '7', body: { version: 2 } });
  expect(JSON.stringify(request)).toBe(stored);
  expect(requestFor({ kind: 'form', request: JSON.parse(stored) }, slug)).toEqual(request);
});

test('a list loads although the browser says that it is offline', async () => {
  onlineManager.setOnline(false);
  const { answers, shown } = showMenu();
  await expect.poll(() => answers.length, { timeout: 2000 }).toBe(1);
  answers[0](Response.json({ items: [] }));
  await expect.poll(() => shown().data).toEqual({ items: [] });
});

test('a change during the first load is not lost to that load’s older reply', async () => {
  const { client, answers, shown } = showMenu();
  void refetch(client, menu.path);
  await expect.poll(() => answers.length, { timeout: 2000 }).toBe(2);
  answers[0](Response.json({ items: ['old'] }));
  answers[1](Response.json({ items: ['new'] }));
  await expect.poll(() => shown().data).toEqual({ items: ['new'] });
});

test('what is no longer shown is forgotten', async () => {
  const { client, answers, shown, stop } = showMenu();
  answers[0](Response.json({ items: [] }));
  await expect.poll(() => shown().data).toBeDefined();
  stop();
  await expect.poll(() => client.getQueryData([menu.path]), { timeout: 2000 }).toBeUndefined();
});
