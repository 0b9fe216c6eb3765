import { isUnavailability } from './unavailability';

/** On a full disk reads go on working, so screens must be told apart that nothing is being saved. */
export class WriteHealth {
  isSaving = true;

  noteFault(error: unknown): void {
    if (isUnavailability(error)) this.isSaving = false;
  }
}
