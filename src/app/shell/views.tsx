import { CircuitBoard, LoaderCircle, Maximize2, Minimize2 } from 'lucide-react';
import { partsOf } from '../../analysis/model-reading';
import { openDialog } from '../base/dialogs';
import { Button, EmptyState, IconButton } from '../base/ui';
import { BoardPicker } from '../workbench/files/pickers';
import type { Panel } from '../workbench/plugin';
import { panelsIn } from '../workbench/plugins';
import { toggleLayout, useLayout } from '../workspace/layout';
import { useStore, type State } from '../workspace/store';
import { PanelHost } from './panel-host';
import { SlotTabs } from './slot-tabs';

export function Views() {
  const maximised = useLayout((layout) => layout.maximised);
  const ready = useStore((state) => Boolean(state.result?.options.board));
  const actions = (
    <>
      {ready && panelsIn('view-action').map((panel) => <PanelHost key={panel.id} panel={panel} />)}
      <IconButton
        small
        icon={maximised ? Minimize2 : Maximize2}
        label={maximised ? 'Show the editor' : 'Use the whole width'}
        onClick={() => toggleLayout('maximised')}
      />
    </>
  );
  return (
    <section className="fill views" aria-label="Views">
      <SlotTabs slot="view" label="Views" actions={actions}>
        {(panel) => (ready ? <View panel={panel} /> : <NoResult />)}
      </SlotTabs>
    </section>
  );
}

/** The selected node may have been deleted, or be one that the diagram does not draw. */
function hasSelectedBlock({ result, selectedNode }: State): boolean {
  return !!selectedNode && !!result && partsOf(result.model).some(({ path }) => path === selectedNode);
}

function View({ panel }: { panel: Panel }) {
  const selected = useStore(hasSelectedBlock);
  return (
    <div className="view-area" data-selection={selected}>
      <div className="fill scroll">
        <PanelHost panel={panel} />
      </div>
      {panel.inspectable &&
        panelsIn('detail').map((detail) => (
          <section key={detail.id} className="view-detail" aria-label={detail.title}>
            <PanelHost panel={detail} />
          </section>
        ))}
    </div>
  );
}

function NoResult() {
  const board = useStore((state) => state.workspace.options.board);
  const trouble = useStore((state) => state.trouble);
  if (board) return <EmptyState icon={LoaderCircle} title={trouble ? 'Nothing to show yet' : 'Reading the board…'} />;
  const choose = (
    <Button variant="primary" onClick={() => openDialog(<BoardPicker />)}>
      Choose a board
    </Button>
  );
  return (
    <EmptyState icon={CircuitBoard} title="No board is chosen" actions={choose}>
      Prudent checks and draws one board at a time, with its includes and overlays.
    </EmptyState>
  );
}
