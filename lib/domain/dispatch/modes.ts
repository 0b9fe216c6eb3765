/** `FIXED` adds up the location's minutes. `LIVE` follows the plan. */
export const PROMISE_MODES = ['FIXED', 'LIVE'] as const;

/** Whether the plan's runs are hidden, offered, or assigned as they fall due. */
export const DISPATCH_MODES = ['MANUAL', 'SUGGEST', 'AUTO'] as const;
