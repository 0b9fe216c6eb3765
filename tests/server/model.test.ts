import fc from 'fast-check';
import { expect } from 'vitest';
import { Evening } from '../model/evening';
import { OPERATIONS } from '../model/operations';
import { test } from '../support/server-test';

const RUNS = Number(process.env.MODEL_RUNS ?? 6);
const SEED = Number(process.env.MODEL_SEED ?? 1);
const STEPS = 90;

/** An operation's choices are numbers, which it turns into an order, a rider or a dish as it runs. */
const commands = Object.entries(OPERATIONS).flatMap(([name, { weight }]) =>
  Array(weight).fill(
    fc.noBias(fc.array(fc.nat(999), { minLength: 6, maxLength: 6 })).map((choices) => ({
      check: () => true,
      run: (_, evening) => evening.play(name, choices),
      toString: () => `${name}(${choices})`,
    })),
  ),
);

test(
  'the rules hold after every step of random evenings',
  { timeout: 60_000 + RUNS * 30_000 },
  async ({ owner, app, clock }) => {
    let played = 0;
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.oneof(...commands), { minLength: STEPS, maxLength: STEPS }),
        async (steps) => {
          const evening = await Evening.open({ owner, app, clock });
          await fc.asyncModelRun(() => ({ model: {}, real: evening }), steps);
          played += evening.diary.length;
        },
      ),
      // A failure prints the evening's diary, which is quicker to read than shrinking is to run.
      { seed: SEED, numRuns: RUNS, endOnFailure: true },
    );
    expect(played).toBeGreaterThan((RUNS * STEPS) / 2);
  },
);
