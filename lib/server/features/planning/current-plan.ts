import { isDeepStrictEqual } from 'node:util';
import { planRuns } from '@/lib/domain/dispatch/plan-runs';
import { expectedReadyTimes } from '@/lib/domain/dispatch/ready-times';
import type { Plan, Situation } from '@/lib/domain/dispatch/situation';
import { SECOND_MS } from '@/lib/domain/time';
import type { App } from '../../platform/context';
import type { Location } from '../../platform/db/client';
import { readOpenOrders, type OpenOrder } from './open-orders';
import { readKitchen } from './read-kitchen';
import { readSituation } from './read-situation';

/** A plan is reused for this many times as long as it took to make, which caps planning's share of the CPU. */
const REST_PER_WORK = 20;
const MAX_AGE_MS = 4 * SECOND_MS;
/** With more open orders than this, a change does not cut that rest short. */
const CROWD = 60;

/** A plan, with what it was made from. */
export interface Outlook {
  open: OpenOrder[];
  expectedReadyMs: ReadonlyMap<string, number>;
  situation: Situation;
  plan: Plan;
}

interface Kept {
  seq: number;
  outlook: Promise<Outlook>;
  /** Set once it is made. */
  made?: { atMs: number; restsUntil: number; isCrowded: boolean };
}

/** By location id. */
export type KeptPlans = Map<string, Kept>;

declare module '../../platform/context' {
  interface App {
    plans: KeptPlans;
  }
}

async function makePlan(app: App, location: Location): Promise<Outlook> {
  const reading = { app, location, tx: app.db, now: app.now() };
  const open = await readOpenOrders(reading);
  const kitchen = await readKitchen(reading, open);
  const expectedReadyMs = expectedReadyTimes(kitchen);
  const situation = await readSituation(reading, open, { kitchen, expectedReadyMs });
  const plan = planRuns(situation);

  const runs = plan.runs.map(({ riderId, orderIds }) => ({ riderId, orderIds }));
  if (!isDeepStrictEqual(runs, situation.previous)) {
    const locationId = location.id;
    await app.db.lastPlan.upsert({
      where: { locationId },
      create: { locationId, runs },
      update: { runs },
    });
  }
  return { open, expectedReadyMs, situation, plan };
}

function isStillGood({ seq, made }: Kept, location: Location, nowMs: number): boolean {
  const isUnchanged = seq === location.seq;
  if (!made) return isUnchanged;
  const isResting = performance.now() < made.restsUntil && nowMs - made.atMs < MAX_AGE_MS;
  return isResting && (isUnchanged || made.isCrowded);
}

/** It takes no lock, so whoever acts on it must check that its orders and riders are as it saw them. */
export function currentPlan(app: App, location: Location): Promise<Outlook> {
  const before = app.plans.get(location.id);
  if (before && isStillGood(before, location, +app.now())) return before.outlook;

  const startedAt = performance.now();
  const kept: Kept = { seq: location.seq, outlook: makePlan(app, location) };
  const forget = (): unknown =>
    app.plans.get(location.id) === kept && app.plans.delete(location.id);
  app.plans.set(location.id, kept);
  kept.outlook.then(({ open, situation }) => {
    const madeAt = performance.now();
    const restsUntil = madeAt + REST_PER_WORK * (madeAt - startedAt);
    kept.made = { atMs: situation.nowMs, restsUntil, isCrowded: open.length > CROWD };
    // It holds customers' doors, which must not outlast their erasure.
    setTimeout(forget, MAX_AGE_MS).unref();
  }, forget);
  return kept.outlook;
}
