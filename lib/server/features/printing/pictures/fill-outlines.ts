import type { SvgPathCommand } from 'harfbuzzjs';

export type Point = [x: number, y: number];

/** One byte a dot, row by row from the top left. 1 is black. */
export interface Bitmap {
  width: number;
  height: number;
  dots: Uint8Array;
}

const STEPS_PER_CURVE = 4;
const SCANS_PER_DOT = 4;
/** Under a half, so that a thin stroke which straddles two dots is not lost. */
const MIN_COVERAGE = 0.45;

/** De Casteljau's construction of the point at `t` on a Bézier curve. */
function pointOnCurve(controls: Point[], t: number): Point {
  const [first = [0, 0], ...rest] = controls;
  if (rest.length === 0) return first;
  const between = rest.map(([x, y], index): Point => {
    const [fromX, fromY] = controls[index] ?? first;
    return [fromX + (x - fromX) * t, fromY + (y - fromY) * t];
  });
  return pointOnCurve(between, t);
}

/** Turns an outline's contours into polygons. */
export function flatten(outline: SvgPathCommand[]): Point[][] {
  const polygons: Point[][] = [];
  for (const { type, values } of outline) {
    if (type === 'M') polygons.push([]);
    const polygon = polygons.at(-1) ?? [];
    const points: Point[] = [];
    for (let at = 0; at < values.length; at += 2)
      points.push([values[at] ?? 0, values[at + 1] ?? 0]);
    if (points.length < 2) {
      polygon.push(...points);
      continue;
    }
    const controls = [...polygon.slice(-1), ...points];
    for (let step = 1; step <= STEPS_PER_CURVE; step++)
      polygon.push(pointOnCurve(controls, step / STEPS_PER_CURVE));
  }
  return polygons;
}

interface Crossing {
  x: number;
  winding: number;
}

/** Where the polygons' edges cross each horizontal scan. */
function crossingsOf(polygons: Point[][], height: number): Crossing[][] {
  const scans = Array.from({ length: height * SCANS_PER_DOT }, (): Crossing[] => []);
  for (const polygon of polygons) {
    polygon.forEach(([x1, y1], index) => {
      const [x0, y0] = polygon.at(index - 1) ?? [x1, y1];
      const end = Math.round(Math.max(y0, y1) * SCANS_PER_DOT);
      for (let scan = Math.round(Math.min(y0, y1) * SCANS_PER_DOT); scan < end; scan++) {
        const y = (scan + 0.5) / SCANS_PER_DOT;
        const x = x0 + ((x1 - x0) * (y - y0)) / (y1 - y0);
        scans[scan]?.push({ x, winding: Math.sign(y1 - y0) });
      }
    });
  }
  return scans;
}

/** Fills by the non-zero rule, as fonts ask. */
export function fill(polygons: Point[][], width: number, height: number): Bitmap {
  const coverage = new Float32Array(width * height);
  crossingsOf(polygons, height).forEach((crossings, scan) => {
    const rowStart = Math.floor(scan / SCANS_PER_DOT) * width;
    let [inside, from] = [0, 0];
    for (const { x: to, winding } of crossings.sort((a, b) => a.x - b.x)) {
      for (let x = Math.max(0, Math.floor(from)); inside !== 0 && x < Math.min(to, width); x++) {
        const covered = Math.min(to, x + 1) - Math.max(from, x);
        coverage[rowStart + x] = (coverage[rowStart + x] ?? 0) + covered / SCANS_PER_DOT;
      }
      inside += winding;
      from = to;
    }
  });
  const dots = new Uint8Array(coverage.length).map((_, at) =>
    (coverage[at] ?? 0) >= MIN_COVERAGE ? 1 : 0,
  );
  return { width, height, dots };
}
