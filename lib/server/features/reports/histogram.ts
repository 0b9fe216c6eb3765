/** Pairs in ascending order of value: how far the value is from the one before, and its count. */
export type PackedHistogram = number[];

/** How often each whole number occurs. Nothing is rounded, so its percentiles are exact. */
export class Histogram {
  private readonly counts = new Map<number, number>();
  size = 0;

  static of(values: (number | null)[]): Histogram {
    const histogram = new Histogram();
    for (const value of values) if (value !== null) histogram.add(value, 1);
    return histogram;
  }

  private add(value: number, count: number): void {
    this.counts.set(value, this.countOf(value) + count);
    this.size += count;
  }

  private values(): Float64Array {
    return Float64Array.from(this.counts.keys()).sort();
  }

  countOf(value: number): number {
    return this.counts.get(value) ?? 0;
  }

  pack(): PackedHistogram {
    return [...this.values()].flatMap((value, index, values) => [
      value - (values[index - 1] ?? 0),
      this.countOf(value),
    ]);
  }

  addPacked(packed: PackedHistogram): void {
    for (let index = 0, value = 0; index < packed.length; index += 2) {
      value += packed[index] ?? 0;
      this.add(value, packed[index + 1] ?? 0);
    }
  }

  withoutSigns(): Histogram {
    const histogram = new Histogram();
    for (const [value, count] of this.counts) histogram.add(Math.abs(value), count);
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
