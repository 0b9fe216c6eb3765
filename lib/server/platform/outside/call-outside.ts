import { request as httpRequest, type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { HOUR_MS, SECOND_MS } from '@/lib/domain/time';
import type { App } from '../context';
import { invalid, type Refusal } from '../refusal';
import { messageOf } from '../startup-error';
import { guardedLookup, type Reach } from './address-guard';

const TIMEOUT_MS = 15 * SECOND_MS;
const MAX_REPLY_BYTES = 20 * 1024 * 1024;
const MAX_RETRY_AFTER_MS = 24 * HOUR_MS;

export interface OutsideRequest {
  method: 'GET' | 'POST' | 'PUT';
  url: string;
  headers: Record<string, string>;
  body?: string;
}

export interface OutsideReply {
  status: number;
  isOk: boolean;
  headers: IncomingHttpHeaders;
  body: string;
  retryAfterMs: number;
}

function reachOf({ settings }: App): Reach {
  return settings.ALLOW_PRIVATE_ADDRESSES ? 'anywhere' : 'internet';
}

/** Says at once what can be known without a lookup. The check that counts is made on connecting. */
export function checkOutsideUrl(app: App, path: string, url: string): Refusal | null {
  const { hostname } = new URL(url);
  try {
    guardedLookup(reachOf(app), /(?:^|\.)localhost\.?$/.test(hostname) ? '127.0.0.1' : hostname);
    return null;
  } catch (error) {
    return invalid(path, messageOf(error));
  }
}

export function retryAfterMsOf(header: string | undefined, now: Date): number {
  const ms = /^\d+$/.test(header ?? '')
    ? Number(header) * SECOND_MS
    : Date.parse(header ?? '') - +now;
  return Math.min(MAX_RETRY_AFTER_MS, Math.max(0, ms || 0));
}

interface CallOptions {
  /** Wider only for an address from the server's own settings, which no user can enter. */
  reach?: Reach;
  timeoutMs?: number;
  /** Until this is called, nothing of the request can have reached the other side. */
  onConnect?: () => void;
}

/** Calls an address that a user entered. `fetch` has no hook for the guard, and follows redirects. */
export async function callOutside(
  app: App,
  { method, url, headers, body }: OutsideRequest,
  { reach = reachOf(app), timeoutMs = TIMEOUT_MS, onConnect = () => {} }: CallOptions = {},
): Promise<OutsideReply> {
  const target = new URL(url);
  const options = {
    method,
    headers: {
      'User-Agent': 'Ticketrail',
      ...(body && { 'Content-Type': 'application/json' }),
      ...headers,
    },
    lookup: guardedLookup(reach, target.hostname),
    signal: AbortSignal.timeout(timeoutMs),
    agent: false,
  };
  const isSecure = target.protocol === 'https:';
  const response = await new Promise<IncomingMessage>((resolve, reject) =>
    (isSecure ? httpsRequest : httpRequest)(target, options, resolve)
      .on('socket', (socket) => socket.once(isSecure ? 'secureConnect' : 'connect', onConnect))
      .on('error', reject)
      .end(body),
  );

  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response) {
    size += chunk.length;
    if (size > MAX_REPLY_BYTES) throw new Error('The reply is too large.');
    chunks.push(chunk);
  }
  const status = response.statusCode ?? 0;
  return {
    status,
    isOk: status >= 200 && status < 300,
    headers: response.headers,
    body: String(Buffer.concat(chunks)),
    retryAfterMs: retryAfterMsOf(response.headers['retry-after'], app.now()),
  };
}
