import type { z } from 'zod';
import { MAX_BODY_BYTES } from '@/lib/api/limits';
import { invalid, refuse, type Outcome, type Refusal } from '../refusal';

const MAX_ERRORS = 50;

/** Stops reading at the limit, whatever Content-Length claims. */
export async function readBytes(request: Request, maxBytes = MAX_BODY_BYTES): Outcome<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    const reader = request.body?.getReader();
    for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
      size += part.value.length;
      if (size > maxBytes) {
        return refuse('too_large', `The body must be at most ${maxBytes / 1024 ** 2} MB.`);
      }
      chunks.push(part.value);
    }
  } catch {
    return refuse('unreadable', 'The body was cut off. Send the request again.');
  }
  return Buffer.concat(chunks);
}

export function validate(schema: z.ZodType, input: unknown): { value: unknown } | Refusal {
  const { data, error } = schema.safeParse(input);
  if (!error) return { value: data };
  const errors = error.issues
    .slice(0, MAX_ERRORS)
    .map(({ path, message }) => ({ path: path.join('.'), message }));
  const detail = errors.slice(0, 3).map(({ path, message }) => `${path || 'body'}: ${message}`);
  return refuse('invalid', detail.join('; '), { errors });
}

export function parseJson(schema: z.ZodType, bytes: Buffer): { value: unknown } | Refusal {
  let json: unknown;
  try {
    json = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    return refuse('unreadable', 'The body must be JSON, in UTF-8.');
  }
  return validate(schema, json);
}

/** A parameter left blank, as in `?q=&status=`, counts as left out. A bare `?dryRun` must not. */
export function parseQuery(schema: z.ZodObject, url: URL): { value: unknown } | Refusal {
  const bare = url.search
    .slice(1)
    .split('&')
    .find((part) => Object.hasOwn(schema.shape, part));
  if (bare) return invalid(bare, 'Give it a value, after an equals sign');
  const given = [...url.searchParams].filter(([, value]) => value !== '');
  return validate(schema, Object.fromEntries(given));
}
