import type { z } from 'zod';
import { API_ROOT, type Endpoint } from '@/lib/api/endpoints/endpoint';
import type { Route } from './api';

declare const REPLY: unique symbol;

/** Plain JSON, because the outbox stores it on the device. Only `requestTo` can make one. */
export interface ApiRequest<T = unknown> {
  method: Endpoint['method'];
  /** Below /api/v1, with the query. */
  path: string;
  body?: unknown;
  idempotencyKey?: string;
  /** Exists only for the compiler: it carries the reply's type, and no literal can supply it. */
  readonly [REPLY]: T;
}

export type ReplyOf<E> = E extends { reply: infer Schema } ? z.output<Schema> : null;

export type BodyOf<E> = E extends { body: infer Schema } ? z.input<Schema> : never;

/** A flag or a number is given as such, although its schema reads it from text. */
type QueryValue<Input, Output> = NonNullable<Output> extends boolean | number ? Output : Input;

export type QueryOf<E> = E extends { query: infer Schema }
  ? {
      [Name in keyof z.input<Schema>]: QueryValue<
        z.input<Schema>[Name],
        z.output<Schema>[Name & keyof z.output<Schema>]
      >;
    }
  : never;

type ParamNames<Path> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? Name | ParamNames<Rest>
  : never;

/** `URLSearchParams` is for a query taken from the page's address, which the server must judge. */
type QueryPart<E> = E extends { query: unknown }
  ? Record<never, never> extends QueryOf<E>
    ? { query?: QueryOf<E> | URLSearchParams }
    : { query: QueryOf<E> }
  : { query?: never };

/** The parameters that the path names, and the query. */
export type UrlInput<E extends Endpoint> = Record<ParamNames<E['path']>, string> & QueryPart<E>;

export type RequestInput<E extends Endpoint> = UrlInput<E> &
  (E extends { body: unknown } ? { body: BodyOf<E> } : { body?: never });

/** The input may be left out when the endpoint needs none. */
export type Args<Input> = Record<never, never> extends Input ? [input?: Input] : [input: Input];

interface AnyInput {
  [param: string]: unknown;
  query?: object;
}

function fillPath(template: string, { query = {}, ...params }: AnyInput = {}): string {
  const path = template.replace(/\{(\w+)\}/g, (_, name: string) =>
    encodeURIComponent(String(params[name])),
  );
  const pairs = query instanceof URLSearchParams ? [...query] : Object.entries(query);
  const search = String(new URLSearchParams(pairs.filter(([, value]) => value !== undefined)));
  return search ? `${path}?${search}` : path;
}

/** Builds a request without sending it. */
export function requestTo<E extends Endpoint>(
  route: Route<E>,
  ...input: Args<RequestInput<NoInfer<E>>>
): ApiRequest<ReplyOf<E>>;
export function requestTo(
  { method, path }: Route<Endpoint>,
  input?: AnyInput,
): Omit<ApiRequest, typeof REPLY> {
  return { method, path: fillPath(path, input), body: input?.body };
}

/** An endpoint's address on this server, for a link, a download or a stream. */
export function urlOf<E extends Endpoint>(
  route: Route<E>,
  ...input: Args<UrlInput<NoInfer<E>>>
): string;
export function urlOf({ path }: Route<Endpoint>, input?: AnyInput): string {
  return API_ROOT + fillPath(path, input);
}
