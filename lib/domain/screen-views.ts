import { ORDER_STATUSES } from './order-status';
import type { Role } from './roles';

export const SCREEN_VIEWS = ['board', 'kitchen', 'dispatch', 'timeline', 'pickup'] as const;
export type ScreenView = (typeof SCREEN_VIEWS)[number];

export interface Panel {
  id: string;
  /** A share of the width, so that a screen fits any device. */
  width: number;
}

export const MAX_PANEL_WIDTH = 12;

const panels = (widths: Record<string, number>): Panel[] =>
  Object.entries(widths).map(([id, width]) => ({ id, width }));

/** What each view is made of, and the least role that can work it, which a paired device gets. */
export const VIEWS: Record<ScreenView, { role: Role; panels: Panel[] }> = {
  board: { role: 'operator', panels: ORDER_STATUSES.map((id) => ({ id, width: 3 })) },
  kitchen: { role: 'kitchen', panels: panels({ tickets: 12, allDay: 2 }) },
  dispatch: { role: 'operator', panels: panels({ unassigned: 3, riders: 3, map: 5 }) },
  timeline: { role: 'operator', panels: [] },
  pickup: { role: 'display', panels: panels({ preparing: 3, ready: 3 }) },
};

export const TEXT_SIZES = [100, 125, 150, 200] as const;
export const THEMES = ['system', 'light', 'dark'] as const;
export type Theme = (typeof THEMES)[number];
