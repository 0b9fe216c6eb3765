import { packVarints, unpackVarints } from './varints';

/** For each value in ascending order, `steps` has how far it is from the last, and its count. */
export interface PackedHistogram {
  lowest: number;
  steps: string;
}

/** Nearly all times are within this many seconds of zero, and an array counts faster than a map. */
const NEAR = 3600;

/** How often each whole number occurs. Nothing is rounded, so its percentiles are exact. */
export class Histogram {
  private readonly near = new Uint32Array(2 * NEAR);
  private readonly far = new Map<number, number>();
  size = 0;

  static of(values: (number | null)[]): Histogram {
    const histogram = new Histogram();
    for (const value of values) if (value !== null) histogram.add(value, 1);
    return histogram;
  }

  private add(value: number, count: number): void {
    const sum = this.countOf(value) + count;
    if (Math.abs(value) < NEAR) this.near[value + NEAR] = sum;
    else this.far.set(value, sum);
    this.size += count;
  }

  private values(): number[] {
    const values = [...this.far.keys()];
    for (let value = 1 - NEAR; value < NEAR; value++) if (this.countOf(value)) values.push(value);
    return values.sort((a, b) => a - b);
  }

  countOf(value: number): number {
    return (Math.abs(value) < NEAR ? this.near[value + NEAR] : this.far.get(value)) ?? 0;
  }

  pack(): PackedHistogram {
    const values = this.values();
    const steps = values.flatMap((value, index) => [
      value - (values[index - 1] ?? value),
      this.countOf(value),
    ]);
    return { lowest: values[0] ?? 0, steps: packVarints(steps) };
  }

  addPacked(packed: PackedHistogram): void {
    const steps = unpackVarints(packed.steps);
    for (let index = 0, value = packed.lowest; index < steps.length; index += 2) {
      value += steps[index] ?? 0;
      this.add(value, steps[index + 1] ?? 0);
    }
  }

  withoutSigns(): Histogram {
    const histogram = new Histogram();
    for (const value of this.values()) histogram.add(Math.abs(value), this.countOf(value));
    return histogram;
  }

  /** By linear interpolation between the two nearest values, as spreadsheets do. */
  percentile(share: number): number | null {
    const rank = share * (this.size - 1);
    let below: number | undefined;
    let seen = 0;
    for (const value of this.values()) {
      seen += this.countOf(value);
      if (seen > Math.floor(rank)) below ??= value;
      if (below !== undefined && seen > Math.ceil(rank))
        return Math.round(below + (value - below) * (rank % 1));
    }
    return null;
  }
}
