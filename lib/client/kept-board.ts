import type { BoardDto } from '@/lib/api/board';
import { recall, remember } from './device-storage';

const pageRelease = (): string | undefined => globalThis.document?.documentElement.dataset.release;

/** Keeps a board on the device, for a screen that reopens without the server. */
export function keepBoard(key: string, board: BoardDto): void {
  remember(key, { ...board, release: pageRelease() });
}

/** A board that another release kept may lack fields that this release's cards need. */
export function recallBoard(key: string): BoardDto | undefined {
  const kept = recall<BoardDto & { release?: string }>(key);
  return kept?.release === pageRelease() ? kept : undefined;
}
