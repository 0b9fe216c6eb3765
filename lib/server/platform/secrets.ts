import {
  createCipheriv,
  createDecipheriv,
  createHash,
  createHmac,
  randomBytes,
  timingSafeEqual,
} from 'node:crypto';

const IV_BYTES = 12;
const TAG_BYTES = 16;

export function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

export function keyedDigest(secret: string, text: string): string {
  return createHmac('sha256', secret).update(text).digest('hex');
}

export function isSameSecret(given: string, expected: string): boolean {
  return timingSafeEqual(Buffer.from(digest(given)), Buffer.from(digest(expected)));
}

function sealingKey(secret: string): Buffer {
  return Buffer.from(keyedDigest(secret, 'seal'), 'hex');
}

/** Encrypts text, so that a copy of the database alone does not give it away. */
export function seal(secret: string, text: string): string {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv('aes-256-gcm', sealingKey(secret), iv);
  const body = Buffer.concat([cipher.update(text, 'utf8'), cipher.final()]);
  return Buffer.concat([iv, cipher.getAuthTag(), body]).toString('base64');
}

/** Null if it was sealed with another secret. */
export function tryUnseal(secret: string, sealed: string): string | null {
  const bytes = Buffer.from(sealed, 'base64');
  const decipher = createDecipheriv('aes-256-gcm', sealingKey(secret), bytes.subarray(0, IV_BYTES));
  decipher.setAuthTag(bytes.subarray(IV_BYTES, IV_BYTES + TAG_BYTES));
  const body = decipher.update(bytes.subarray(IV_BYTES + TAG_BYTES));
  try {
    return Buffer.concat([body, decipher.final()]).toString('utf8');
  } catch {
    return null;
  }
}

export function unseal(secret: string, sealed: string): string {
  const text = tryUnseal(secret, sealed);
  if (text === null) throw new Error('A stored secret was encrypted with another APP_SECRET.');
  return text;
}

/** Enough to tell whether a value has changed, without keeping it. */
export function shortDigest(value: unknown): string {
  return digest(JSON.stringify(value ?? null)).slice(0, 16);
}
