import { basename } from 'pathe';
import type { Block } from '../../diagram/drawing';
import { reveal, selectNode } from '../state/actions';
import { useStore } from '../state/store';
import { DiagramCanvas } from './diagram-canvas';

export default function DiagramView() {
  const result = useStore((state) => state.result);
  const selectedNode = useStore((state) => state.selectedNode);
  const cursor = useStore((state) => state.cursor);
  if (!result) return null;
  return (
    <div
      className="fill"
      onKeyDown={({ key, defaultPrevented }) => key === 'Escape' && !defaultPrevented && selectNode(undefined)}
    >
      <DiagramCanvas
        model={result.model}
        findings={result.findings}
        title={basename(result.options.board)}
        selectedNode={selectedNode}
        cursor={cursor}
        onChoose={choose}
      />
    </div>
  );
}

function choose({ node, at }: Block): void {
  selectNode(node);
  reveal(at, { focus: false });
}
