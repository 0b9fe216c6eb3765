import { DndContext, closestCenter } from '@dnd-kit/core';
import {
  arrayMove,
  horizontalListSortingStrategy,
  SortableContext,
  sortableKeyboardCoordinates,
  useSortable,
} from '@dnd-kit/sortable';
import { ArrowLeft, EyeOff, GripVertical, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { MAX_PANEL_WIDTH, VIEWS, type Panel, type ScreenView } from '@/lib/domain/screen-views';
import { Button, IconButton } from '../ui/Button';
import { dragAccessibility } from '../ui/drag-announcements';
import { useDragSensors } from '../ui/drag-sensors';

interface BlockProps {
  panel: Panel;
  label: string;
  onResize: (width: number) => void;
  onEarlier?: () => void;
  onHide?: () => void;
}

function Block({ panel, label, onResize, onEarlier, onHide }: BlockProps): ReactNode {
  const t = useTranslations('screens');
  const {
    setNodeRef,
    setActivatorNodeRef,
    attributes,
    listeners,
    transform,
    transition,
    isDragging,
  } = useSortable({ id: panel.id });
  const style = {
    translate: `${transform?.x ?? 0}px`,
    transition: transition?.replace('transform', 'translate'),
    zIndex: Number(isDragging),
  };
  return (
    <li ref={setNodeRef} style={style} className="min-w-40 flex-1 panel">
      <button
        ref={setActivatorNodeRef}
        type="button"
        data-grip
        className="flex min-h-11 w-full cursor-grab! touch-none! items-center gap-1 px-2 font-semibold"
        {...attributes}
        {...listeners}
      >
        <GripVertical className="text-soft" />
        {label}
      </button>
      <div className="flex items-center pl-3">
        <input
          type="range"
          aria-label={t('width', { panel: label })}
          className="h-11 w-0 flex-1 accent-accent"
          min={1}
          max={MAX_PANEL_WIDTH}
          value={panel.width}
          onChange={(event) => onResize(event.target.valueAsNumber)}
        />
        <IconButton
          label={t('moveLeft', { panel: label })}
          icon={ArrowLeft}
          disabled={!onEarlier}
          onClick={onEarlier}
        />
        <IconButton
          label={t('hide', { panel: label })}
          icon={EyeOff}
          disabled={!onHide}
          onClick={onHide}
        />
      </div>
    </li>
  );
}

interface Props {
  view: ScreenView;
  panels: Panel[];
  onChange: (panels: Panel[]) => void;
}

/** Which panels a screen shows, in what order and how wide. */
export function PanelArranger({ view, panels, onChange }: Props): ReactNode {
  const t = useTranslations('screens');
  const sensors = useDragSensors(sortableKeyboardCoordinates);
  const labelOf = ({ id }: Panel): string => t(`panels.${id as 'map'}`);
  const indexOf = (id: unknown): number => panels.findIndex((panel) => panel.id === id);

  return (
    <DndContext
      id="panels"
      sensors={sensors}
      collisionDetection={closestCenter}
      accessibility={dragAccessibility(t('dragHelp'))}
      onDragEnd={({ active, over }) =>
        over && onChange(arrayMove(panels, indexOf(active.id), indexOf(over.id)))
      }
    >
      <SortableContext items={panels} strategy={horizontalListSortingStrategy}>
        <ul className="flex items-center gap-1.5 overflow-x-auto py-0.5 empty:hidden">
          {panels.map((panel, index) => (
            <Block
              key={panel.id}
              panel={panel}
              label={labelOf(panel)}
              onResize={(width) => onChange(panels.with(index, { ...panel, width }))}
              onEarlier={
                index > 0 ? () => onChange(arrayMove(panels, index, index - 1)) : undefined
              }
              onHide={panels.length > 1 ? () => onChange(panels.toSpliced(index, 1)) : undefined}
            />
          ))}
          {VIEWS[view].panels
            .filter(({ id }) => indexOf(id) < 0)
            .map((panel) => (
              <li key={panel.id}>
                <Button icon={Plus} onClick={() => onChange([...panels, panel])}>
                  {labelOf(panel)}
                </Button>
              </li>
            ))}
        </ul>
      </SortableContext>
    </DndContext>
  );
}
