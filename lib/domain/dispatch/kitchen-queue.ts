/** An order that is not ready yet, of any type. */
export interface QueuedOrder {
  id: string;
  /** When it reached the cooks or, if it is scheduled, will. */
  queuedMs: number;
  /** Null until it is started. */
  startedMs: number | null;
  /** By the menu. */
  prepMinutes: number;
  isUrgent: boolean;
}

/** An order that the kitchen has finished, with each of its steps seen. */
export interface CookedOrder {
  prepMinutes: number;
  /** From reaching the cooks to being started. */
  waitMs: number;
  /** From being started to being ready. */
  cookMs: number;
}

export interface Kitchen {
  nowMs: number;
  /** How many orders it can cook at once. */
  capacity: number;
  /** What the owner allows before cooking starts. It serves until there is history. */
  waitMinutes: number;
  queue: readonly QueuedOrder[];
  /** The latest few hundred, newest first. */
  history: readonly CookedOrder[];
}
