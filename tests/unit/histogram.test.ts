import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Histogram } from '@/lib/server/features/reports/histogram';
import { plainPercentile } from '../support/plain-report';

test('percentiles are interpolated, and there are none of nothing', () => {
  const histogram = Histogram.of([60, null, 180, 120, 120]);
  expect([0, 0.5, 0.9, 1].map((share) => histogram.percentile(share))).toEqual([60, 120, 162, 180]);
  expect(Histogram.of([null]).percentile(0.5)).toBeNull();
});

test('a count too large for one byte survives packing', () => {
  const histogram = new Histogram();
  histogram.addPacked(Histogram.of([...Array(20_000).fill(60), ...Array(128).fill(9000)]).pack());
  expect([60, 9000].map((value) => histogram.countOf(value))).toEqual([20_000, 128]);
});

test('packed days add up to the very percentiles of their values', () => {
  const seconds = fc.oneof(
    fc.integer({ min: -5, max: 5 }),
    fc.constantFrom(-3601, -3600, -3599, 127, 128, 3599, 3600, 3601),
    fc.integer(),
  );
  fc.assert(
    fc.property(fc.array(fc.array(seconds)), fc.constantFrom(0, 0.5, 0.9, 1), (days, share) => {
      const histogram = new Histogram();
      for (const day of days) histogram.addPacked(Histogram.of(day).pack());
      const values = days.flat();
      expect(histogram.size).toBe(values.length);
      expect(histogram.percentile(share)).toBe(plainPercentile(values, share));
      expect(histogram.withoutSigns().percentile(share)).toBe(
        plainPercentile(values.map(Math.abs), share),
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});
