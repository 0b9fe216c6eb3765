import type { Announcements } from '@dnd-kit/core';

const nothing = (): undefined => undefined;

/** dnd-kit's own are in English and read out ids. Our screens announce in words of their own. */
export const SILENT: Announcements = {
  onDragStart: nothing,
  onDragOver: nothing,
  onDragEnd: nothing,
  onDragCancel: nothing,
};
