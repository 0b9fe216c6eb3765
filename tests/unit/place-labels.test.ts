import fc from 'fast-check';
import { expect, test } from 'vitest';
import { placeLabels } from '@/components/map/place-labels';

const VIEW = { x: 200, y: 150, width: 400, height: 300 };
const BUTTONS = { x: 370, y: 70, width: 44, height: 132 };
const label = (x, y, width = 40) => ({ anchor: { x, y }, home: { x, y, width, height: 24 } });
const overlap = (a, b) =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;
const overlaps = (boxes) =>
  boxes.filter((a, index) => boxes.slice(0, index).some((b) => overlap(a, b)));

test('no label touches another or the buttons, wherever they are', () => {
  const between = (min, max) => fc.integer({ min, max });
  const labels = fc.array(fc.tuple(between(-50, 450), between(-50, 350), between(20, 180)), {
    maxLength: 60,
    size: 'max',
  });
  fc.assert(
    fc.property(labels, (all) => {
      const boxes = placeLabels(
        all.map((each) => label(...each)),
        VIEW,
        [BUTTONS],
      );
      expect(overlaps([BUTTONS, ...boxes])).toEqual([]);
    }),
    { seed: 15, numRuns: 40 },
  );
});

test('more labels than there is room for are all still placed apart', () => {
  const boxes = placeLabels(Array(80).fill(label(200, 150, 600)), VIEW, []);
  expect(boxes).not.toContain(null);
  expect(overlaps(boxes)).toEqual([]);
});

test('a label with room stays at home, and one at the edge moves into view', () => {
  const [free, edge] = placeLabels([label(100, 100), label(2, 200)], VIEW, []);
  expect(free).toEqual(label(100, 100).home);
  expect(edge.x).toBeGreaterThanOrEqual(20);
});

test('a label that stands above a point at the top edge comes into view', () => {
  const [rider] = placeLabels([{ ...label(200, -18), anchor: { x: 200, y: 2 } }], VIEW, []);
  expect(rider.y).toBeGreaterThanOrEqual(12);
});

test('a ring’s label goes round its ring, and is left out where the ring has no room', () => {
  const ring = (radius) => ({ ...label(200, 150 - radius), ringCentre: VIEW });
  const [, , wide, tiny] = placeLabels(
    [label(200, 150), label(200, 50), ring(100), ring(5)],
    VIEW,
    [],
  );
  expect(Math.hypot(wide.x - 200, wide.y - 150)).toBeCloseTo(100);
  expect(wide.x).not.toBe(200);
  expect(tiny).toBeNull();
});
