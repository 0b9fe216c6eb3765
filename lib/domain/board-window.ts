import { HOUR_MS } from './time';

/** An open order stays on the board however old it is. Finished ones stay within both limits. */
export const FINISHED_STAY_MS = 3 * HOUR_MS;
export const MAX_FINISHED_SHOWN = 100;
