import { setTimeout as sleep } from 'node:timers/promises';
import { openApp } from '@/lib/server/app';
import type { Db } from '@/lib/server/platform/db/client';
import { readSettings } from '@/lib/server/platform/settings';
import { secondsSince } from '../figures';

/** The settings that name a server's data. */
export type Env = Record<string, string>;

export async function withDb<T>(env: Env, work: (db: Db) => Promise<T>): Promise<T> {
  const { db, close } = await openApp({ settings: readSettings(env), packageRoot: process.cwd() });
  return work(db).finally(close);
}

/** Resolves with the seconds that it took. */
export async function until(isDone: () => Promise<boolean>): Promise<number> {
  const start = performance.now();
  while (!(await isDone())) await sleep(1000);
  return secondsSince(start);
}
