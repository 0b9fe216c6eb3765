import type { PointerSensorOptions, SensorContext, SensorProps } from '@dnd-kit/core';
import type { RefObject } from 'react';
import { CardMouseSensor, CardTouchSensor } from '../../ui/drag-sensors';
import { aimAt, useDrag } from './drag-state';
import { scrollEdgesOf, type ScrollEdge } from './edge-scroll';
import { findTarget } from './find-target';
import { grabOverlay, type Overlay, type Point } from './overlay-position';

const MAX_FRAME_MS = 50;

/** One pointer drag: moves the overlay, aims at what is under the pointer, and scrolls at edges. */
class PointerFollower {
  private point: Point;
  private overlay: Overlay | undefined;
  private edges: ScrollEdge[] | undefined;
  private frame = 0;

  constructor(
    private readonly context: RefObject<SensorContext>,
    private readonly start: Point,
  ) {
    this.point = start;
  }

  moveTo(point: Point): void {
    this.point = point;
    this.aim();
    if (!this.frame) this.scroll(performance.now());
    this.overlay ??= grabOverlay();
    this.overlay?.shift({ x: point.x - this.start.x, y: point.y - this.start.y });
  }

  /** Aims once more, since a wheel may have scrolled the cards under a pointer at rest. */
  stop(): void {
    cancelAnimationFrame(this.frame);
    if (this.point !== this.start) this.aim();
  }

  private aim(): void {
    const { active } = useDrag.getState();
    if (active) aimAt(findTarget(this.point, this.context.current, active.from));
  }

  private scroll(sinceMs: number): void {
    this.edges ??= [
      ...scrollEdgesOf(document.querySelector('[data-board]'), 'x'),
      ...[...document.querySelectorAll('[data-board] [data-scroller]')].flatMap((list) =>
        scrollEdgesOf(list, 'y'),
      ),
    ];
    const nowMs = performance.now();
    const elapsedMs = Math.min(MAX_FRAME_MS, nowMs - sinceMs);
    const isAtEdge = this.edges.filter((edge) => edge.nudge(this.point, elapsedMs)).length > 0;
    const next = (): void => {
      this.scroll(nowMs);
      this.aim();
    };
    this.frame = isAtEdge ? requestAnimationFrame(next) : 0;
  }
}

type Props = SensorProps<PointerSensorOptions>;

/**
 * dnd-kit starts, measures, ends and animates a drag, but is not told of each move: it would
 * render its whole context sixty times a second, which costs more than the rest of the drag.
 */
function followed(props: Props): Props {
  let follower: PointerFollower | undefined;
  const stopping = (end: () => void) => (): void => {
    follower?.stop();
    end();
  };
  return {
    ...props,
    onStart(point) {
      follower = new PointerFollower(props.context, point);
      props.onStart(point);
    },
    onMove: (point) => follower?.moveTo(point),
    onEnd: stopping(props.onEnd),
    onCancel: stopping(props.onCancel),
  };
}

export class BoardMouseSensor extends CardMouseSensor {
  constructor(props: Props) {
    super(followed(props));
  }
}

export class BoardTouchSensor extends CardTouchSensor {
  constructor(props: Props) {
    super(followed(props));
  }
}
