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

export interface MapProps {
  label: string;
  markers: MapMarker[];
  /** Each joins a rider to their stops. */
  routes?: Point[][];
  onPick?: (point: Point) => void;
}
