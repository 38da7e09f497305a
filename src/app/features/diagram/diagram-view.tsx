import { basename } from 'pathe';
import { useDeferredValue } from 'react';
import type { Block } from '../../../diagram/drawing';
import { DiagramCanvas } from '../../workbench/diagram/diagram-canvas';
import { NoSubsystem } from '../../workbench/diagram/no-subsystem';
import { reveal, selectNode } from '../../workspace/actions';
import { useStore } from '../../workspace/store';

export default function DiagramView() {
  // Drawing gives way to typing.
  const result = useDeferredValue(useStore((state) => state.result));
  const selectedNode = useStore((state) => state.selectedNode);
  const cursor = useStore((state) => state.cursor);
  if (!result) return null;
  const { absence, consumers } = result.model;
  if (absence?.kind === 'no-subsystem' && consumers.length === 0) return <NoSubsystem absence={absence} />;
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
