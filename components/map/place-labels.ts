export interface Spot {
  x: number;
  y: number;
}

/** By its middle, in pixels. */
export interface Box extends Spot {
  width: number;
  height: number;
}

export interface Label {
  /** The point that it names. */
  anchor: Spot;
  /** Where it goes when nothing is in its way. */
  home: Box;
  /** The middle of the ring that it names. Such a label stays on its ring, or is left out. */
  ringCentre?: Spot;
}

const GAP_PX = 3;
const STEP_PX = 7;
const REACH_STEPS = 60;
const RING_TURNS = 24;

const signed = (count: number): number[] =>
  Array.from({ length: 2 * count + 1 }, (_, index) => (index % 2 ? -1 : 1) * Math.ceil(index / 2));

/** Every shift that is tried, the shortest first. */
const SHIFTS: Spot[] = signed(REACH_STEPS)
  .flatMap((row) =>
    signed(REACH_STEPS / 2).map((column) => ({ x: 2 * column * STEP_PX, y: row * STEP_PX })),
  )
  .sort((a, b) => Math.hypot(a.x, a.y) - Math.hypot(b.x, b.y));

function touches(a: Box, b: Box): boolean {
  return (
    Math.abs(a.x - b.x) < (a.width + b.width) / 2 + GAP_PX &&
    Math.abs(a.y - b.y) < (a.height + b.height) / 2 + GAP_PX
  );
}

function isWithin(box: Box, view: Box): boolean {
  return (
    Math.abs(box.x - view.x) <= (view.width - box.width) / 2 &&
    Math.abs(box.y - view.y) <= (view.height - box.height) / 2
  );
}

function* shifted(home: Box): Generator<Box> {
  for (const { x, y } of SHIFTS) yield { ...home, x: home.x + x, y: home.y + y };
}

function roundRing(home: Box, centre: Spot): Box[] {
  const radius = Math.hypot(home.x - centre.x, home.y - centre.y);
  return signed(RING_TURNS / 2).map((turn) => {
    const angle = (2 * Math.PI * turn) / RING_TURNS;
    return {
      ...home,
      x: centre.x + radius * Math.sin(angle),
      y: centre.y - radius * Math.cos(angle),
    };
  });
}

function first(boxes: Iterable<Box>, fits: (box: Box) => boolean): Box | undefined {
  for (const box of boxes) if (fits(box)) return box;
  return undefined;
}

function below(home: Box, taken: Box[]): Box {
  const floor = Math.max(...taken.map(({ y, height }) => y + height / 2));
  return { ...home, y: floor + GAP_PX + home.height / 2 };
}

/**
 * A box for each label, touching no other and none of `covered`. Earlier labels choose first, and
 * each takes the free spot nearest its home. A point in view keeps its label in view if there is room.
 */
export function placeLabels(labels: Label[], view: Box, covered: Box[]): (Box | null)[] {
  const taken = [...covered];
  const isFree = (box: Box): boolean => !taken.some((other) => touches(box, other));
  const isFreeInView = (box: Box): boolean => isWithin(box, view) && isFree(box);

  function placeOf({ anchor, home, ringCentre }: Label): Box | null {
    if (ringCentre) {
      const boxes = roundRing(home, ringCentre);
      return first(boxes, isFreeInView) ?? first(boxes, isFree) ?? null;
    }
    const isShown = touches({ ...anchor, width: 0, height: 0 }, view);
    const inView = isShown ? first(shifted(home), isFreeInView) : undefined;
    return inView ?? first(shifted(home), isFree) ?? below(home, taken);
  }

  return labels.map((label) => {
    const box = placeOf(label);
    if (box) taken.push(box);
    return box;
  });
}
