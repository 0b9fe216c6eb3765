import { expect, test } from 'vitest';
import { findEndpoint } from '@/lib/server/platform/http/find-endpoint';
import { securityHeaders } from '@/lib/server/platform/http/security-headers';
import { routeNameOf } from '@/lib/server/platform/monitoring/route-names';

test.for([
  ['/api/v1/health', true],
  ['/api/v1/locations/casa/dispatch/plan', true],
  ['/api/v1/locations/casa/board', false],
])('whether %s is routine is %s', ([url, isRoutine]) => {
  expect(routeNameOf(url, findEndpoint('GET', url).endpoint).isRoutine).toBe(isRoutine);
});

test.for([
  ['GET', '/api/v1/locations/casa/orders?q=Ana', '/api/v1/locations/{slug}/orders'],
  ['POST', '/api/v1/tracker/TOKEN?lat=1', '/api/v1/tracker/{token}'],
  ['PUT', '/api/v1/tracker/TOKEN', '/api/*'],
  ['GET', '/r/TOKEN', '/r/*'],
  ['GET', '/setup?token=TOKEN', '/setup'],
  ['GET', '/', '/'],
  ['GET', '/TOKEN', 'file'],
])('%s %s is logged as %s', ([method, url, name]) => {
  expect(routeNameOf(url, findEndpoint(method, url)?.endpoint).name).toBe(name);
});

test.for([
  ['off', "'self' data:"],
  ['https://tile.example.org/{z}/{x}/{y}.png?key=SECRET', "'self' data: https://tile.example.org"],
  ['http://{s}.tile.example.org:8080/{z}/{x}/{y}', "'self' data: http://*.tile.example.org:8080"],
  ['https://maps-{s}x.example.org?z={z}&x={x}&y={y}', "'self' data: https://*.example.org"],
])('with tiles from %s, images may come from %s', ([MAP_TILE_URL, sources]) => {
  const headers = securityHeaders({ MAP_TILE_URL }, { url: '/l/casa/dispatch' });
  expect(headers['Content-Security-Policy'].split('; ')).toContain(`img-src ${sources}`);
});
