import type { Point } from '@/lib/domain/geo';

export interface MapMarker {
  id: string;
  point: Point;
  kind: 'restaurant' | 'stop' | 'rider';
  label: string;
  /** After the label, such as the age of a position. */
  detail?: string;
  state?: 'late' | 'stale' | 'unassigned';
  /** The order that a tap opens. */
  orderId?: string;
}

/** A zone as the map shows it. */
export type MapArea = { label: string; isFaint?: boolean } & (
  { corners: Point[] } | { centre: Point; radiusKm: number }
);

/** An area that is being drawn. */
export interface MapOutline {
  corners: Point[];
  /** The corner that the next pick will move. */
  held: number | null;
  onHold: (index: number) => void;
  onMove: (index: number, to: Point) => void;
}

/** The way to a stop: by road, or else a straight line. */
export interface MapRoute {
  points: Point[];
  isRoad: boolean;
}

export interface MapProps {
  label: string;
  markers: MapMarker[];
  routes?: MapRoute[];
  areas?: MapArea[];
  outline?: MapOutline;
  onPick?: (point: Point) => void;
}
