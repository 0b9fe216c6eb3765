import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { GripVertical } from 'lucide-react';
import { clsx } from 'clsx';
import { DndContext, closestCenter } from '@dnd-kit/core';
import {
  SortableContext,
  sortableKeyboardCoordinates,
  useSortable,
  verticalListSortingStrategy,
} from '@dnd-kit/sortable';
import { announce } from '../ui/Announcer';
import { IconButton } from '../ui/Button';
import { dragAccessibility } from '../ui/drag-announcements';
import { useDragSensors } from '../ui/drag-sensors';

interface RowProps {
  id: string;
  /** For the grip. A row without one cannot be lifted, though others can be dropped on it. */
  name?: string;
  className?: string;
  children: ReactNode;
}

/** A thin shell, since dnd-kit renders every row again whenever a drag passes another. */
export function SortableRow({ id, name, className, children }: RowProps): ReactNode {
  const t = useTranslations('menu');
  const {
    setNodeRef,
    setActivatorNodeRef,
    attributes,
    listeners,
    transform,
    transition,
    isDragging,
  } = useSortable({ id });
  const style = {
    translate: transform ? `0 ${transform.y}px` : undefined,
    transition: transition?.replace('transform', 'translate'),
  };
  return (
    <li
      ref={setNodeRef}
      style={style}
      className={clsx(
        'flex items-center px-1',
        isDragging && 'relative z-10 bg-surface shadow-float',
        className,
      )}
    >
      {name !== undefined && (
        <IconButton
          ref={setActivatorNodeRef}
          label={t('drag', { name })}
          icon={GripVertical}
          data-grip
          className="cursor-grab! touch-none!"
          {...attributes}
          {...listeners}
        />
      )}
      {children}
    </li>
  );
}

interface Props {
  ids: string[];
  /** What a screen reader calls the row at an index. */
  nameAt: (index: number) => string;
  onMove: (from: number, to: number) => void;
  children: ReactNode;
}

export function SortableList({ ids, nameAt, onMove, children }: Props): ReactNode {
  const t = useTranslations('menu');
  const sensors = useDragSensors(sortableKeyboardCoordinates);
  const indexOf = (id: string | number): number => ids.indexOf(String(id));
  return (
    <DndContext
      id="menu"
      sensors={sensors}
      collisionDetection={closestCenter}
      accessibility={dragAccessibility(t('dragHelp'))}
      onDragOver={({ over }) => over && announce(t('dragOver', { name: nameAt(indexOf(over.id)) }))}
      onDragEnd={({ active, over }) => {
        // A colleague may have removed either row during the drag.
        const [from, to] = [indexOf(active.id), over ? indexOf(over.id) : -1];
        if (from >= 0 && to >= 0 && from !== to) onMove(from, to);
      }}
    >
      <SortableContext items={ids} strategy={verticalListSortingStrategy}>
        <ul className="divide-y overflow-clip panel">{children}</ul>
      </SortableContext>
    </DndContext>
  );
}
