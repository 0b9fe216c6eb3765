import { cpus, totalmem } from 'node:os';

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? NaN;
}

export function median(values: number[]): number {
  return percentile(values, 0.5);
}

export function rounded(value: number): number {
  return Number(value.toPrecision(3));
}

/** A row that holds a figure against its target. */
export function against(
  value: number,
  target: number,
  side: 'at most' | 'at least' = 'at most',
): object {
  const isMet = side === 'at most' ? value <= target : value >= target;
  return { measured: rounded(value), target: `${side} ${target}`, met: isMet };
}

export function machine(): string {
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${cpus().length} × ${cpus()[0]?.model}, ${memory} GiB, Node ${process.versions.node}`;
}

/** Runs `count` tasks, a few at a time. */
export async function inParallel<T>(
  count: number,
  width: number,
  task: (index: number) => Promise<T>,
): Promise<T[]> {
  const results: T[] = [];
  let next = 0;
  const worker = async (): Promise<void> => {
    for (let index = next++; index < count; index = next++) results[index] = await task(index);
  };
  await Promise.all(Array.from({ length: width }, worker));
  return results;
}

/** How long `work` takes, in ms. */
export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export function secondsSince(startMs: number): number {
  return rounded((performance.now() - startMs) / 1000);
}
