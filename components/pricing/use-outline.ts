import { useState } from 'react';
import { MAX_ZONE_CORNERS } from '@/lib/api/limits';
import type { Point } from '@/lib/domain/geo';
import { withCornerInserted } from '@/lib/domain/outline';
import type { MapOutline } from '../map/map-types';

export interface Outline extends MapOutline {
  canUndo: boolean;
  /** Puts the held corner down at a point, or else adds a corner there. */
  pick: (point: Point) => void;
  removeHeld: () => void;
  undo: () => void;
}

/** An outline being drawn, with every earlier state of it kept for undo. */
export function useOutline(saved: Point[]): Outline {
  const [states, setStates] = useState([saved]);
  const [held, setHeld] = useState<number | null>(null);
  const corners = states.at(-1) ?? saved;

  function change(next: Point[]): void {
    setStates([...states, next]);
    setHeld(null);
  }
  const onMove = (index: number, to: Point): void => change(corners.with(index, to));

  return {
    corners,
    held,
    canUndo: states.length > 1,
    onMove,
    onHold: (index) => setHeld(index === held ? null : index),
    pick(point) {
      if (held !== null) return onMove(held, point);
      const isRepeat = corners.some(({ lat, lng }) => lat === point.lat && lng === point.lng);
      if (isRepeat || corners.length >= MAX_ZONE_CORNERS) return;
      // A new outline is tapped out in order. One that was saved has no loose end to go on from.
      change(saved.length > 0 ? withCornerInserted(corners, point) : [...corners, point]);
    },
    removeHeld: () => change(corners.filter((_, index) => index !== held)),
    undo() {
      setStates(states.slice(0, -1));
      setHeld(null);
    },
  };
}
