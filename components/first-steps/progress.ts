import { PRIVATE, recall, remember } from '@/lib/client/device-storage';

export type StepName = 'menu' | 'zone' | 'rider' | 'screen';

/** What a device remembers of a location's first steps, until sign-out. Real data says which are done. */
export type Progress = { skipped: StepName[] } | 'closed';

const keyOf = (locationId: string): string => `${PRIVATE}first-steps:${locationId}`;

/** Undefined until this device has found out whether the restaurant is new. */
export function recallProgress(locationId: string): Progress | undefined {
  return recall<Progress>(keyOf(locationId));
}

export function rememberProgress(locationId: string, progress: Progress): void {
  remember(keyOf(locationId), progress);
}
