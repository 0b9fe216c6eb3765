import { recall, remember } from './device-storage';

const pageRelease = (): string | undefined => globalThis.document?.documentElement.dataset.release;

/** Keeps a reply on the device, for a screen that reopens without the server. */
export function keepReply(key: string, reply: object): void {
  remember(key, { ...reply, release: pageRelease() });
}

/** A reply that another release kept may lack fields that this release needs. */
export function recallReply<Reply>(key: string): Reply | undefined {
  const kept = recall<Reply & { release?: string }>(key);
  return kept?.release === pageRelease() ? kept : undefined;
}
