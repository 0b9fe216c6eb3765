import type { Announcements, DndContextProps } from '@dnd-kit/core';

const nothing = (): undefined => undefined;

/** dnd-kit's own are in English and read out ids. Our screens announce in words of their own. */
export const SILENT: Announcements = {
  onDragStart: nothing,
  onDragOver: nothing,
  onDragEnd: nothing,
  onDragCancel: nothing,
};

/** `instructions` tell a screen reader how to drag by keyboard, on screens where one can. */
export function dragAccessibility(instructions = ''): DndContextProps['accessibility'] {
  return { announcements: SILENT, screenReaderInstructions: { draggable: instructions } };
}
