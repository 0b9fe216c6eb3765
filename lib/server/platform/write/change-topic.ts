import type { Topic } from '@/lib/api/board';
import type { Change, Scope } from '../context';
import { isRefusal, type Outcome } from '../refusal';
import { changeLocation } from './change-location';
import type { OnceOptions } from './once';

/** Changes something that screens fetch for themselves, and tells them to fetch it again. */
export function changeTopic<T>(
  scope: Scope,
  topic: Topic,
  work: (change: Change) => Outcome<T>,
  options?: OnceOptions,
): Outcome<T> {
  return changeLocation(
    scope,
    async (change) => {
      const outcome = await work(change);
      if (!isRefusal(outcome)) change.publish({ type: 'changed', data: { topic } });
      return outcome;
    },
    options,
  );
}
