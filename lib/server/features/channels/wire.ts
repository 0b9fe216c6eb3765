import { createHmac } from 'node:crypto';
import { z } from 'zod';
import { MAX_NAME_LENGTH, MAX_NOTE_LENGTH } from '@/lib/api/limits';
import { isPossiblePoint, type Point } from '@/lib/domain/geo';
import { toMinorUnits } from '@/lib/domain/money';
import { isSameSecret } from '../../platform/secrets';

// Vendors are loose with types and blanks. These are lenient, so that only a missing essential stops an order.

export const text = z
  .union([z.string(), z.number()])
  .transform((value) => String(value).trim())
  .catch('');

export const identifier = z
  .union([z.string().trim().min(1).max(MAX_NAME_LENGTH), z.int()])
  .transform(String);

export const decimal = z.union([
  z.number(),
  z.string().trim().min(1).transform(Number).pipe(z.number()),
]);
export const optionalDecimal = decimal.optional().catch(undefined);

export function listOf<T extends z.ZodType>(item: T): z.ZodType<z.output<T>[]> {
  return z.preprocess((value) => (Array.isArray(value) ? value : []), z.array(item));
}

/** An object that may be null or missing, and then has all its fields blank. */
export function maybe<T extends z.ZodObject>(object: T): z.ZodType<z.output<T>> {
  return z.preprocess(
    (value) => (value && typeof value === 'object' && !Array.isArray(value) ? value : {}),
    object,
  );
}

function clipped(value: string, length: number): string {
  return value.length > length
    ? `${value.slice(0, length - 1).replace(/\p{Surrogate}$/u, '')}…`
    : value;
}

export function nameOf(parts: (string | false | undefined)[], separator = ' '): string {
  return clipped(parts.filter(Boolean).join(separator), MAX_NAME_LENGTH);
}

export function noteOf(parts: (string | false | undefined)[], separator = ', '): string {
  return clipped(parts.filter(Boolean).join(separator), MAX_NOTE_LENGTH);
}

/** Labels with decimal amounts, of which the empty ones are left out. */
export function chargesOf(
  charges: (readonly [string, number | undefined])[],
  currency: string,
): { label: string; amount: number }[] {
  return charges.flatMap(([label, amount]) =>
    amount ? { label: nameOf([label]), amount: toMinorUnits(amount, currency) } : [],
  );
}

export function pointAt(lat = NaN, lng = NaN): Point | null {
  return isPossiblePoint({ lat, lng }) ? { lat, lng } : null;
}

export function instantOf(time: string): string | undefined {
  const ms = Date.parse(time);
  return Number.isNaN(ms) ? undefined : new Date(ms).toISOString();
}

export function hasSignature(signature: string | null, body: Buffer, secret: string): boolean {
  return isSameSecret(signature ?? '', createHmac('sha256', secret).update(body).digest('base64'));
}

export function withoutTrailingSlash(url: string): string {
  return url.replace(/\/+$/, '');
}
