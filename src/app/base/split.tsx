import type { ReactNode } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import { recall, remember } from './preferences';

const storage = { getItem: (key: string) => recall(key) ?? null, setItem: remember };

interface SplitProps {
  /** Under this name its sizes are remembered. */
  readonly id: string;
  readonly label: string;
  readonly orientation?: 'horizontal' | 'vertical';
  /** Of the first pane: a number of pixels, or a percentage. */
  readonly size: number | string;
  readonly minSizes: readonly [number, number];
  /** Hides the first pane, which keeps its content and its size. */
  readonly closed?: boolean;
  readonly children: readonly [ReactNode, ReactNode];
}

export function Split({ id, label, orientation, size, minSizes, closed = false, children }: SplitProps) {
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({ id, storage, onlySaveAfterUserInteractions: true });
  return (
    <Group
      className={closed ? 'split-closed' : undefined}
      orientation={orientation}
      disabled={closed}
      defaultLayout={defaultLayout}
      onLayoutChanged={onLayoutChanged}
    >
      <Panel
        id={`${id}-first`}
        defaultSize={size}
        minSize={minSizes[0]}
        groupResizeBehavior={typeof size === 'number' ? 'preserve-pixel-size' : undefined}
      >
        {children[0]}
      </Panel>
      <Separator className="divider" aria-label={label} />
      <Panel id={`${id}-second`} minSize={minSizes[1]}>
        {children[1]}
      </Panel>
    </Group>
  );
}
