/** `FIXED` adds up the location's minutes. `LIVE` follows the plan. */
export const PROMISE_MODES = ['FIXED', 'LIVE'] as const;
export type PromiseMode = (typeof PROMISE_MODES)[number];

/** Whether the plan's runs are hidden, offered, or assigned as they fall due. */
export const DISPATCH_MODES = ['MANUAL', 'SUGGEST', 'AUTO'] as const;
export type DispatchMode = (typeof DISPATCH_MODES)[number];
