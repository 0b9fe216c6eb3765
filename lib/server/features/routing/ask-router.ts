import type { Point } from '@/lib/domain/geo';
import { SECOND_MS } from '@/lib/domain/time';
import type { App } from '../../platform/context';
import { callOutside, type OutsideRequest } from '../../platform/outside/call-outside';
import { messageOf } from '../../platform/startup-error';
import type { Dialect, Question } from './dialect';
import { osrm } from './osrm';
import { plausiblePath, plausibleTimes } from './plausible';
import type { Service } from './road-cache';
import { valhalla } from './valhalla';

/** A shutdown waits for the call in flight, so this is short. */
const TIMEOUT_MS = 8 * SECOND_MS;
const DIALECTS = { osrm, valhalla };

/** 'no route' blames the points. 'unavailable' blames the router, which is then left to rest. */
export type Answer<T> = T | 'no route' | 'unavailable';

const dialectOf = ({ settings }: App): Dialect => DIALECTS[settings.ROUTING_KIND];

/** A query in the router's address, such as a provider's key, is kept. */
function requestFor(routerUrl: string, { path, query, body }: Question<unknown>): OutsideRequest {
  const url = new URL(routerUrl);
  url.pathname = url.pathname.replace(/\/+$/, '') + path;
  url.search = [url.search, query].filter(Boolean).join('&');
  const method = body ? 'POST' : 'GET';
  return { method, url: url.href, headers: {}, body: body && JSON.stringify(body) };
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Throws in words of its own, since a router's may quote a customer's coordinates. */
async function call<T>(app: App, url: string, question: Question<T>): Promise<T | 'no route'> {
  const { isOk, status, body } = await callOutside(app, requestFor(url, question), {
    reach: 'anywhere',
    timeoutMs: TIMEOUT_MS,
  });
  const reply = jsonIn(body);
  if (status < 500 && dialectOf(app).isNoRoute(reply)) return 'no route';
  if (!isOk) throw new Error(`It answered with status ${status}. Is ROUTING_KIND right?`);
  const answer = question.read(reply);
  if (answer === undefined)
    throw new Error('Its reply has the wrong shape. Is ROUTING_KIND right?');
  return answer;
}

async function ask<T>(app: App, service: Service, question: Question<T>): Promise<Answer<T>> {
  const { log, now, roads, settings } = app;
  const backoff = roads.backoffs[service];
  if (!settings.ROUTING_URL || backoff.isPaused(+now())) return 'unavailable';
  try {
    const answer = await call(app, settings.ROUTING_URL, question);
    if (backoff.succeed(+now())) log.info({ service }, 'The router answers again');
    return answer;
  } catch (error) {
    if (backoff.fail(+now()))
      log.warn({ service, reason: messageOf(error) }, 'The router failed: using straight lines');
    return 'unavailable';
  }
}

/** Milliseconds from each source to each target, or null where there is no believable time. */
export function askTimes(
  app: App,
  sources: Point[],
  targets: Point[],
): Promise<Answer<(number | null)[][]>> {
  const question = dialectOf(app).matrix(sources, targets, app.settings);
  return ask(app, 'times', {
    ...question,
    read(reply) {
      const matrix = question.read(reply);
      return matrix && plausibleTimes(matrix, sources, targets);
    },
  });
}

export async function askPath(app: App, from: Point, to: Point): Promise<Answer<Point[]>> {
  const path = await ask(app, 'paths', dialectOf(app).route(from, to, app.settings));
  return typeof path === 'string' ? path : (plausiblePath(path, from, to) ?? 'no route');
}
