import { randomBytes } from 'node:crypto';
import type { Settings } from '../settings';

const ALWAYS = {
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'DENY',
  'Cross-Origin-Resource-Policy': 'same-origin',
  // Tile providers ask for the origin. The path, which can hold a link's token, stays here.
  'Referrer-Policy': 'strict-origin-when-cross-origin',
  'Permissions-Policy': 'geolocation=(self), camera=(), microphone=(), payment=()',
};

/** Browsers complain of these on plain HTTP. */
const OVER_HTTPS = {
  'Strict-Transport-Security': 'max-age=31536000',
  'Cross-Origin-Opener-Policy': 'same-origin',
};

const DATA_POLICY = "default-src 'none'; frame-ancestors 'none'";

/** The origin of a tile template. A placeholder in its host stands for any subdomain. */
function tileSource(template: string): string {
  return /^https?:\/\/[^/?]+/.exec(template)?.[0].replace(/(?<=\/\/).*}[^.]*/, '*') ?? '';
}

function pagePolicy({ MAP_TILE_URL }: Settings, isDev: boolean): string {
  const nonce = randomBytes(16).toString('base64');
  return [
    "default-src 'self'",
    `script-src 'nonce-${nonce}' 'strict-dynamic'${isDev ? " 'unsafe-eval'" : ''}`,
    "worker-src 'self'",
    // Cards, charts and toasts are placed by inline styles.
    "style-src 'self' 'unsafe-inline'",
    `img-src 'self' data: ${tileSource(MAP_TILE_URL)}`.trim(),
    // The chime is made in the page.
    'media-src blob:',
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}

interface Circumstances {
  url: string;
  isHttps: boolean;
  isDev: boolean;
}

export function securityHeaders(
  settings: Settings,
  { url, isHttps, isDev }: Circumstances,
): Record<string, string> {
  return {
    ...ALWAYS,
    ...(isHttps && OVER_HTTPS),
    'Content-Security-Policy': url.startsWith('/api/') ? DATA_POLICY : pagePolicy(settings, isDev),
  };
}
