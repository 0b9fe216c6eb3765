import { MINUTE_MS, SECOND_MS } from '@/lib/domain/time';
import type { ApiRequest } from './api-request';
import { request } from './request';

const QUIET_MS = MINUTE_MS;
const CHECK_MS = 30 * SECOND_MS;
/** An open dialog or menu, selected cards, or an import. */
const IN_THE_MIDDLE = '[role=dialog], [role=menu], [data-unfinished], progress';

export type HealthRequest = ApiRequest<{ release: string }>;

/** Reloads the page once the server has been upgraded and nobody would notice. */
export function reloadOnNewRelease(
  release: string,
  health: HealthRequest,
  signal: AbortSignal,
): void {
  let touchedAtMs = Date.now();
  let editedForm: HTMLFormElement | null = null;
  const options = { signal, capture: true, passive: true };
  for (const type of ['pointerdown', 'pointermove', 'keydown', 'wheel']) {
    addEventListener(type, () => (touchedAtMs = Date.now()), options);
  }
  addEventListener(
    'input',
    ({ target }) => (editedForm = (target as HTMLInputElement).form ?? editedForm),
    options,
  );
  addEventListener('submit', () => (editedForm = null), options);

  const isQuiet = (): boolean =>
    Date.now() - touchedAtMs > QUIET_MS &&
    !editedForm?.isConnected &&
    !document.querySelector(IN_THE_MIDDLE);

  const timer = setInterval(async () => {
    if (!isQuiet()) return;
    const reply = await request(health);
    if (reply.ok && reply.data.release !== release && isQuiet()) location.reload();
  }, CHECK_MS);
  signal.addEventListener('abort', () => clearInterval(timer));
}
