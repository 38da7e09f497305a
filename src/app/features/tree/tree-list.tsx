import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useId, type KeyboardEvent, type RefObject } from 'react';
import { reveal } from '../../workspace/actions';
import type { Row } from './rows';
import { RowContent } from './tree-row';

const ROW_HEIGHT = 24;
const INDENT = 14;
const PAGE = 15;

interface TreeListProps {
  readonly ref: RefObject<HTMLDivElement | null>;
  readonly rows: readonly Row[];
  readonly terms: readonly string[];
  readonly activeKey?: string;
  readonly onActivate: (row: Row) => void;
  readonly onToggle: (row: Row) => void;
}

export function TreeList({ ref, rows, terms, activeKey, onActivate, onToggle }: TreeListProps) {
  const id = useId();
  const active = rows.findIndex(({ key }) => key === activeKey);
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing here is memoised on its results
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => ref.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 12,
  });
  const items = list.getVirtualItems();
  const isDrawn = items.some(({ index }) => index === active);

  useEffect(() => {
    list.scrollToIndex(Math.max(0, active), { align: isDrawn ? 'auto' : 'center' });
    // eslint-disable-next-line react-hooks/exhaustive-deps -- rows that open above the active one must not scroll to it
  }, [list, activeKey, terms]);

  function onKeyDown(event: KeyboardEvent) {
    const row = rows[active];
    const moveTo = (index: number) => {
      const target = rows[Math.max(0, Math.min(rows.length - 1, index))];
      if (target) onActivate(target);
    };
    const parent = () => rows.findLastIndex(({ level }, index) => index < active && level < (row?.level ?? 0));
    const action = {
      ArrowDown: () => moveTo(active + 1),
      ArrowUp: () => moveTo(active - 1),
      PageDown: () => moveTo(active + PAGE),
      PageUp: () => moveTo(active - PAGE),
      Home: () => moveTo(0),
      End: () => moveTo(rows.length),
      ArrowRight: () => (row?.expanded === false ? onToggle(row) : moveTo(active + 1)),
      ArrowLeft: () => (row?.expanded ? onToggle(row) : parent() >= 0 && moveTo(parent())),
      Enter: () => row && reveal((row.statement ?? row.node).at),
      ' ': () => row && reveal((row.statement ?? row.node).at, { focus: false }),
    }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }

  function onClick(row: Row) {
    onActivate(row);
    if (row.statement) reveal(row.statement.at, { focus: false });
    else onToggle(row);
  }

  return (
    <div
      ref={ref}
      className="merged-list scroll"
      role="tree"
      aria-label="Merged tree"
      aria-activedescendant={isDrawn ? `${id}${active}` : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div role="none" style={{ height: list.getTotalSize() }}>
        {items.map(({ index, start }) => {
          const row = rows[index];
          return (
            row && (
              <div
                key={row.key}
                id={`${id}${index}`}
                className="merged-row"
                role="treeitem"
                aria-level={row.level + 1}
                aria-expanded={row.expanded}
                aria-selected={index === active}
                style={{ top: start, height: ROW_HEIGHT, paddingLeft: 8 + row.level * INDENT }}
                onClick={() => onClick(row)}
              >
                <RowContent row={row} terms={terms} />
              </div>
            )
          );
        })}
      </div>
    </div>
  );
}
