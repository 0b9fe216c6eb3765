import { decode } from '@placemarkio/polyline';
import type { Point } from '@/lib/domain/geo';
import type { Settings } from '../../platform/settings';

export interface Matrix {
  /** A row for each source, with null where there is no way. */
  seconds: (number | null)[][];
  /** Where the router put each point on its roads, if it says. */
  sources?: Point[];
  targets?: Point[];
}

export interface Question<T> {
  /** Follows the path of `ROUTING_URL`. */
  path: string;
  query?: string;
  /** With one, the request is a POST. */
  body?: object;
  /** Undefined for a reply of the wrong shape. */
  read: (reply: unknown) => T | undefined;
}

/** How one kind of router is asked, and how it answers. */
export interface Dialect {
  matrix: (sources: Point[], targets: Point[], settings: Settings) => Question<Matrix>;
  route: (from: Point, to: Point, settings: Settings) => Question<Point[]>;
  /** Whether an error blames the points, rather than the request or the router. */
  isNoRoute: (reply: unknown) => boolean;
}

export function decodePath(polyline: string, precision: number): Point[] {
  return decode(polyline, precision).map(([lng = NaN, lat = NaN]) => ({ lat, lng }));
}
