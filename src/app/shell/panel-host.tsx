import { useMemo } from 'react';
import { Guard } from '../base/guard';
import type { Panel } from '../workbench/plugin';
import { useStore } from '../workspace/store';

export function PanelHost({ panel }: { panel: Panel }) {
  const topic = useStore((state) => state.topics[panel.id]);
  const result = useStore((state) => state.result);
  // The same element, so that a new result redraws only the panels that read it.
  const content = useMemo(() => <panel.component topic={topic} />, [panel, topic]);
  return (
    <Guard key={panel.id} title={panel.title} attempt={result}>
      {content}
    </Guard>
  );
}
