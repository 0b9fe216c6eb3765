import type { PositionDto } from '@/lib/api/riders';
import { isPossiblePoint } from '@/lib/domain/geo';
import { HOUR_MS, MINUTE_MS } from '@/lib/domain/time';
import type { Rider } from '../../platform/db/client';
import { storedPosition } from './rider-view';

/** A phone's clock may run this far ahead. */
const CLOCK_SLACK_MS = 10 * MINUTE_MS;
export const POSITION_KEPT_MS = HOUR_MS;

export const NO_POSITION = { position: null, positionAtMs: null, reportedAtMs: null };

/**
 * Positions on their way to the database. Only the latest matters and a lost one is soon replaced,
 * so they share one commit a second instead of each making an order wait for the disk.
 */
export class PositionBuffer {
  private readonly unsaved = new Map<string, PositionDto>();

  of(rider: Rider): PositionDto | null {
    if (!rider.isOnShift) return null;
    const [stored, unsaved] = [storedPosition(rider), this.unsaved.get(rider.id)];
    return unsaved && (!stored || unsaved.at > stored.at) ? unsaved : stored;
  }

  /** Takes a position unless it is off shift, impossible, far in the future or older than the last. */
  offer(rider: Rider, position: PositionDto, now: Date): void {
    const atMs = Date.parse(position.at);
    if (!rider.isOnShift || !isPossiblePoint(position) || atMs > +now + CLOCK_SLACK_MS) return;
    // Left in the future, it would shut out the true ones that follow.
    const at = new Date(Math.min(atMs, +now)).toISOString();
    if (at > (this.of(rider)?.at ?? '')) this.unsaved.set(rider.id, { ...position, at });
  }

  drop(riderId: string): void {
    this.unsaved.delete(riderId);
  }

  async flush(
    write: (batch: [riderId: string, position: PositionDto][]) => Promise<void>,
  ): Promise<void> {
    const batch = [...this.unsaved];
    if (batch.length > 0) await write(batch);
    for (const [id, position] of batch)
      if (this.unsaved.get(id) === position) this.unsaved.delete(id);
  }
}

declare module '../../platform/context' {
  interface App {
    /** Shared by every route, since each has its own copy of this module. */
    positions: PositionBuffer;
  }
}
