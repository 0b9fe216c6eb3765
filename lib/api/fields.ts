import countryToCurrency from 'country-to-currency';
import { z } from 'zod';
import { MAX_AMOUNT } from '@/lib/domain/money';
import { isTimeZone } from '@/lib/domain/time';
import { MAX_MINUTES, MAX_NAME_LENGTH, MAX_NOTE_LENGTH } from './limits';

/** PostgreSQL cannot store a NUL and neither engine half a surrogate pair, so both refuse them. */
export function isStorable(value: string): boolean {
  return !/[\0\p{Surrogate}]/u.test(value);
}

export function text(maxLength: number): z.ZodString {
  return z
    .string()
    .trim()
    .max(maxLength)
    .refine(isStorable, 'Remove the NUL or broken Unicode character');
}

export const name = text(MAX_NAME_LENGTH).min(1, 'Must not be blank');

/** Senders write "nothing" as a missing field, null or a blank. The last two become null. */
function blankAsNull(maxLength: number): z.ZodOptional<z.ZodType<string | null, string | null>> {
  return text(maxLength)
    .nullable()
    .overwrite((value) => value || null)
    .optional();
}

export const optionalName = blankAsNull(MAX_NAME_LENGTH);
export const optionalNote = blankAsNull(MAX_NOTE_LENGTH);

/** An identifier that other systems send as text or as a whole number. */
export const optionalLabel = z
  .union([text(MAX_NAME_LENGTH), z.int()], 'Expected a short text or a whole number')
  .nullable()
  .transform((value) => (value === null || value === '' ? null : String(value)))
  .optional();

export const webUrl = z
  .url({ protocol: /^https?$/, error: 'Expected an address that starts with https://' })
  .max(2000)
  .refine(isStorable, 'Remove the NUL or broken Unicode character');

export const id = text(64).min(1);

export const signedAmount = z.int().min(-MAX_AMOUNT).max(MAX_AMOUNT);
export const amount = z.int().min(0).max(MAX_AMOUNT);

export const percent = z.number().min(0).max(100);

export const minutes = z.int().min(1).max(MAX_MINUTES);

export const instant = z
  .string()
  // ISO 8601 lets the seconds be left out, and Java does so on the full minute.
  .overwrite((value) => value.replace(/T\d\d:\d\d(?=[Z+-])/, '$&:00'))
  .check(
    z.iso.datetime({ offset: true, error: 'Expected a time such as 2026-03-01T19:40:00+01:00' }),
  )
  .refine((value) => /^20\d\d/.test(value), 'The year must be between 2000 and 2099');

export const latitude = z.number().min(-90).max(90);
export const longitude = z.number().min(-180).max(180);

const CURRENCIES = new Set(Intl.supportedValuesOf('currency'));

export const currency = z
  .string()
  .toUpperCase()
  .refine((code) => CURRENCIES.has(code), 'Expected an ISO 4217 code such as EUR');

export const country = z
  .string()
  .toUpperCase()
  .refine((code) => code in countryToCurrency, 'Expected an ISO 3166-1 code such as ES');

export const timeZone = text(64).refine(isTimeZone, 'Expected a zone such as Europe/Madrid');
