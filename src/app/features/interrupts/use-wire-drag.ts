import { useState, type PointerEvent } from 'react';
import type { Point } from '../../../diagram/drawing';

export interface Target {
  readonly step: 'channel' | 'host';
  readonly number: number;
}

/** What is being dragged: where it may land, and what happens then. */
export interface Grip {
  readonly accepts: readonly Target['step'][];
  readonly drop: (target: Target) => void;
}

interface Drag {
  readonly grip: Grip;
  readonly pressed: Point;
  /** The ends of the loose wire, within the chart. Unset until the pointer has moved far enough to mean it. */
  readonly wire?: readonly [Point, Point];
  readonly over?: Target;
}

const LEAST_MOVE = 5;

/** Dragging a wire onto an element of the same `.interrupts-chart` that has `data-step` and `data-number`. */
export function useWireDrag() {
  const [drag, setDrag] = useState<Drag>();
  const cancel = () => setDrag(undefined);

  function move({ currentTarget, clientX, clientY }: PointerEvent<HTMLElement>) {
    const chart = currentTarget.closest('.interrupts-chart');
    if (!drag || !chart) return;
    if (!drag.wire && Math.hypot(clientX - drag.pressed.x, clientY - drag.pressed.y) < LEAST_MOVE) return;
    const [frame, source] = [chart.getBoundingClientRect(), currentTarget.getBoundingClientRect()];
    const within = (x: number, y: number) => ({ x: x - frame.left, y: y - frame.top });
    const under = document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('[data-step]');
    const step = drag.grip.accepts.find((accepted) => accepted === under?.dataset.step);
    const over = step && under && chart.contains(under) ? { step, number: Number(under.dataset.number) } : undefined;
    setDrag({ ...drag, over, wire: [within(source.right, source.top + source.height / 2), within(clientX, clientY)] });
  }

  const handlersFor = (grip: Grip | undefined) =>
    grip && {
      'data-draggable': true,
      onPointerDown({ button, currentTarget, pointerId, clientX, clientY }: PointerEvent<HTMLElement>) {
        if (button !== 0) return;
        currentTarget.setPointerCapture(pointerId);
        setDrag({ grip, pressed: { x: clientX, y: clientY } });
      },
      onPointerMove: move,
      onPointerUp: () => drag?.over && grip.drop(drag.over),
      onLostPointerCapture: cancel,
      onKeyDown: ({ key }: { key: string }) => key === 'Escape' && cancel(),
    };

  return { drag: drag?.wire && { ...drag, wire: drag.wire }, handlersFor };
}
