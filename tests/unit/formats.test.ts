import { expect, onTestFinished, test, vi } from 'vitest';
import { formatsFor } from '@/lib/client/formats';

const NOW = '2026-03-01T23:55:00+01:00';

test.for([
  ['2026-03-02T00:25:00+01:00', '00:25'],
  ['2026-03-02T20:00:00+01:00', 'Mon, Mar 2, 20:00'],
  ['2025-03-01T20:00:00+01:00', 'Sat, Mar 1, 2025, 20:00'],
])('%s has as much of its date as the reader needs', ([time, text]) => {
  vi.setSystemTime(NOW);
  onTestFinished(vi.useRealTimers);
  expect(formatsFor('en', 'Europe/Madrid').timeFrom(NOW, time)).toBe(text);
});
