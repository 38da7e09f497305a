import { useEffect, type ReactNode } from 'react';
import { Group, Panel, Separator, useDefaultLayout, usePanelRef } from 'react-resizable-panels';
import { recall, remember } from './preferences';

const storage = { getItem: (key: string) => recall(key) ?? null, setItem: remember };

interface SplitProps {
  /** Names the divider, and the sizes that are remembered. */
  readonly label: string;
  readonly orientation?: 'horizontal' | 'vertical';
  /** Of the pane that `sized` names: a number of pixels, or a percentage. */
  readonly size: number | string;
  readonly sized: 'first' | 'second';
  readonly minSize: number;
  /** Hides the sized pane, which stays mounted. */
  readonly closed?: boolean;
  readonly children: readonly [ReactNode, ReactNode];
}

export function Split({ label, orientation, size, sized, minSize, closed = false, children }: SplitProps) {
  const pane = usePanelRef();
  const stored = useDefaultLayout({ id: label, storage, onlySaveAfterUserInteractions: true });
  useEffect(() => {
    if (closed) pane.current?.collapse();
    else if (pane.current?.isCollapsed()) pane.current.expand();
  }, [closed, pane]);

  const [first, second] = (['first', 'second'] as const).map((side, index) =>
    side === sized ? (
      <Panel
        key={side}
        id={`${label}, ${side}`.replaceAll(/\W+/g, '-')}
        panelRef={pane}
        defaultSize={size}
        minSize={minSize}
        collapsible={closed}
        groupResizeBehavior={typeof size === 'number' ? 'preserve-pixel-size' : undefined}
      >
        <div className="fill" hidden={closed}>
          {children[index]}
        </div>
      </Panel>
    ) : (
      <Panel key={side} id={`${label}, ${side}`.replaceAll(/\W+/g, '-')} minSize={120}>
        {children[index]}
      </Panel>
    ),
  );
  return (
    <Group orientation={orientation} defaultLayout={stored.defaultLayout} onLayoutChanged={stored.onLayoutChanged}>
      {first}
      <Separator className="divider" aria-label={label} disabled={closed} hidden={closed} />
      {second}
    </Group>
  );
}
