import type { ReactNode } from 'react';
import type { Panel, Slot } from '../plugin';
import { show } from '../state/actions';
import { useStore } from '../state/store';
import { Tabs } from '../ui';
import { PanelHost } from './guard';
import { frontPanel, panelsIn } from './plugins';

interface SlotTabsProps {
  readonly slot: Slot;
  readonly label: string;
  readonly actions?: ReactNode;
  readonly children?: (panel: Panel) => ReactNode;
}

export function SlotTabs({ slot, label, actions, children }: SlotTabsProps) {
  const panel = useStore((state) => frontPanel(slot, state.shown));
  if (!panel) return null;
  return (
    <Tabs label={label} tabs={panelsIn(slot)} value={panel.id} onChange={show} actions={actions}>
      {children ? children(panel) : <PanelHost panel={panel} />}
    </Tabs>
  );
}
