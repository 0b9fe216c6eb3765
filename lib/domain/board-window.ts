import { DAY_MS, HOUR_MS } from './time';

/** An open order stays on the board however old it is. Finished ones stay within both limits. */
export const FINISHED_STAY_MS = 3 * HOUR_MS;
export const MAX_FINISHED_SHOWN = 100;

/**
 * A finished order stays this long if no cook has acknowledged its changes. Without an end, they
 * would pile up for ever in a restaurant that cooks from paper.
 */
export const CHANGED_STAY_MS = DAY_MS;
