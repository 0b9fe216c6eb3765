import { recall, remember } from '@/lib/client/device-storage';

export type StepName = 'menu' | 'zone' | 'rider' | 'screen';

/** What a device remembers of a location's first steps. Which are done is read from real data. */
export type Progress = { skipped: StepName[] } | 'closed';

const keyOf = (locationId: string): string => `first-steps:${locationId}`;

/** Undefined until this device has found out whether the restaurant is new. */
export function recallProgress(locationId: string): Progress | undefined {
  return recall<Progress>(keyOf(locationId));
}

export function rememberProgress(locationId: string, progress: Progress): void {
  remember(keyOf(locationId), progress);
}
