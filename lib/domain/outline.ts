import { distanceKm, type Point } from './geo';

export type Edge = [from: Point, to: Point];

/** The last one leads back to the first corner. */
function edgesOf(corners: readonly Point[]): Edge[] {
  return corners.map((from, index) => [from, corners[(index + 1) % corners.length] ?? from]);
}

function sideOf([from, to]: Edge, { lat, lng }: Point): number {
  return Math.sign((to.lng - from.lng) * (lat - from.lat) - (to.lat - from.lat) * (lng - from.lng));
}

function separates(edge: Edge, [from, to]: Edge): boolean {
  return sideOf(edge, from) * sideOf(edge, to) < 0;
}

/** The edges that cross another. Those that only touch, as neighbours do, are not among them. */
export function crossingEdges(corners: readonly Point[]): Edge[] {
  const edges = edgesOf(corners);
  return edges.filter((one) =>
    edges.some((other) => separates(one, other) && separates(other, one)),
  );
}

/** Adds a corner to a finished outline, in the edge where it makes the shortest detour. */
export function withCornerInserted(corners: readonly Point[], corner: Point): Point[] {
  const detours = edgesOf(corners).map(
    ([from, to]) => distanceKm(from, corner) + distanceKm(corner, to) - distanceKm(from, to),
  );
  return corners.toSpliced(detours.indexOf(Math.min(...detours)) + 1, 0, corner);
}
