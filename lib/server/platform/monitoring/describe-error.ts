import { z } from 'zod';

export interface ErrorDescription {
  name?: string;
  code?: string | number;
  message?: string;
}

const MAX_CAUSES = 8;

// Any message may quote the data that was being handled, so only those listed here are logged.

/** Errors with these codes name files, modules, tables or columns, and never a value. */
const SAFE_CODES = [
  /^(?:ERR_)?MODULE_NOT_FOUND$/,
  /^ERR_(?:DLOPEN_FAILED|REQUIRE_ESM|PACKAGE_PATH_NOT_EXPORTED)$/,
  /^SQLITE_(?:BUSY|LOCKED|FULL|IOERR|READONLY|CANTOPEN|CORRUPT|NOTADB|NOMEM|CONSTRAINT)/,
  // PostgreSQL's classes for connections, sign-in, resources and shutdown.
  /^(?:08|28|53|57)[0-9A-Z]{3}$/,
];

/** Only the part of a message that matches is logged. */
const SAFE_MESSAGES = [
  /^Failed to load (?:external module|chunk) \S+(?: Error: Cannot find module '\S+')?/,
  /^Cannot (?:read|set) properties of (?:undefined|null)/,
  /^[\w$.(){}, ]+\.[\w$)]+ is not a (?:function|constructor)$/,
  /^[\w$]+ is not defined$/,
  /^(?:Invalid time value|Invalid URL|Maximum call stack size exceeded|fetch failed)$/,
  /^(?:This|The) operation was aborted(?: due to timeout)?/,
  /^Connection terminated(?: unexpectedly| due to connection timeout)?/,
  /^(?:timeout exceeded when trying to connect|Query read timeout|Failed to get session)/,
  /^A stored secret was encrypted with another APP_SECRET\./,
];

const code = z
  .union([z.string().regex(/^[\w.-]{1,64}$/), z.number()])
  .optional()
  .catch(undefined);
const text = z.string().optional().catch(undefined);

/** A cause need not be an Error: Prisma's drivers give a plain object, with their own field names. */
const errorFields = z
  .object({
    code,
    message: text,
    syscall: text,
    kind: code,
    originalCode: code,
    originalMessage: text,
  })
  .catch({});

const causeFields = z
  .object({
    cause: z.unknown().optional(),
    errors: z.array(z.instanceof(Error)).optional().catch(undefined),
    meta: z.object({ driverAdapterError: z.unknown() }).optional().catch(undefined),
  })
  .catch({});

export function describeError(error: unknown): ErrorDescription {
  const fields = errorFields.parse(error);
  const code = fields.originalCode ?? fields.code;
  const message = fields.originalMessage ?? fields.message;
  const isSafe = fields.syscall || SAFE_CODES.some((pattern) => pattern.test(String(code)));
  return {
    name: error instanceof Error ? error.name : fields.kind?.toString(),
    code,
    message: isSafe
      ? message
      : SAFE_MESSAGES.map((pattern) => message?.match(pattern)?.[0]).find(Boolean),
  };
}

/** The errors behind this one, nearest first. */
export function causesOf(error: Error): unknown[] {
  // A set is iterated through to what is added on the way, and holds a circular cause only once.
  const found = new Set<unknown>([error]);
  for (const each of found) {
    if (found.size > MAX_CAUSES) break;
    const { cause, errors = [], meta } = causeFields.parse(each);
    for (const next of [cause, meta?.driverAdapterError, ...errors])
      if (next && typeof next === 'object') found.add(next);
  }
  return [...found].slice(1, MAX_CAUSES + 1);
}
