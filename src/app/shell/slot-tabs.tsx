import type { ReactNode } from 'react';
import { Tabs } from '../base/ui';
import type { Panel, Slot } from '../workbench/plugin';
import { frontPanel, panelsIn } from '../workbench/plugins';
import { show } from '../workspace/actions';
import { useStore } from '../workspace/store';
import { PanelHost } from './panel-host';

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
