import { useVirtualizer } from '@tanstack/react-virtual';
import { useId, useState, type KeyboardEvent } from 'react';

const PAGE_ROWS = 10;

/** A long list of which only the rows in sight are drawn, and one row is the keyboard's. */
export function useActiveRow(scroller: HTMLElement | null, count: number, rowHeight: number) {
  const id = useId();
  const [wanted, setActive] = useState(0);
  const active = Math.max(0, Math.min(wanted, count - 1));
  // eslint-disable-next-line react-hooks/incompatible-library -- The build does not use the React compiler.
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller,
    estimateSize: () => rowHeight,
    overscan: 8,
  });
  const rows = virtualizer.getVirtualItems().map(({ index, start }) => ({
    index,
    props: { id: `${id}-${index}`, 'data-active': index === active, style: { top: start, height: rowHeight } },
  }));

  function moveTo(index: number): void {
    setActive(index);
    virtualizer.scrollToIndex(index);
  }

  function onArrowKey(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE_ROWS, PageUp: -PAGE_ROWS }[event.key];
    if (!step) return;
    event.preventDefault();
    moveTo(Math.max(0, Math.min(active + step, count - 1)));
  }

  const activeId = rows.find(({ index }) => index === active)?.props.id;
  return { rows, height: virtualizer.getTotalSize(), active, activeId, moveTo, onArrowKey };
}
