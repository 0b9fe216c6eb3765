import { API_ROOT } from '@/lib/api/endpoints/endpoint';

/** A broken escape, on which Next would fail, is taken as plain text, and so names nothing. */
function withSoundEscapes(path: string): string {
  try {
    decodeURIComponent(path);
    return path;
  } catch {
    return path.replaceAll('%', '%25');
  }
}

/**
 * An API address may end in a slash. Next would redirect it, which WooCommerce counts as
 * delivered and a tracker app as a reason to hold back every later position.
 */
export function tidyUrl(url: string): string {
  return url.replace(/^[^?]*/, (path) =>
    withSoundEscapes(path.startsWith(`${API_ROOT}/`) ? path.replace(/\/$/, '') : path),
  );
}
