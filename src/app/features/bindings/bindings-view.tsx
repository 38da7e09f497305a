import { Check, FilePlus2, ScrollText } from 'lucide-react';
import { isBindingPath } from '../../../analysis/binding-paths';
import type { NodeBindings, PropertyRow } from '../../../analysis/workspace/queries/bindings';
import { counted } from '../../../source/words';
import { attempt } from '../../base/notices';
import { Badge, Button, EmptyState, Prose, Section, Table } from '../../base/ui';
import { useAnswer } from '../../engine/queries';
import { useStore } from '../../workspace/store';
import { draftBinding, worker } from './actions';
import { BindingList } from './binding-list';
import './bindings.css';
import { useNode } from './use-node';

function PropertyTable({ rows }: { rows: readonly PropertyRow[] }) {
  return (
    <Table label="Properties" columns={['Set', 'Property', 'Meaning']}>
      {rows.map(({ name, type, required, present, description = '' }) => (
        <tr key={name}>
          <td>{present && <Check role="img" aria-label="set" />}</td>
          <th scope="row">
            <div className="mono">{name}</div>
            <div className="row muted">
              {type}
              {required && <Badge tone={present ? undefined : 'warning'}>required</Badge>}
            </div>
          </th>
          <td className="muted">
            <Prose text={description} />
          </td>
        </tr>
      ))}
    </Table>
  );
}

function NodeSections({ node: { bindings, properties } }: { node: NodeBindings }) {
  const specific = bindings.filter(({ reason }) => reason !== 'always');
  const general = bindings.filter(({ reason }) => reason === 'always');
  return (
    <>
      <Section title="Checked against">
        {specific.length > 0 ? (
          <BindingList label="Bindings of the node" bindings={specific} />
        ) : (
          <p className="muted">
            No loaded binding describes this node. Draft one, or open a kernel tree to load its bindings.
          </p>
        )}
        {general.length > 0 && (
          <details>
            <summary>{counted(general.length, 'binding')} for every node</summary>
            <BindingList label="Bindings for every node" bindings={general} />
          </details>
        )}
      </Section>
      {properties.length > 0 && (
        <Section title="What it may hold">
          <PropertyTable rows={properties} />
        </Section>
      )}
    </>
  );
}

export default function BindingsView() {
  const files = useStore((state) => state.workspace.files);
  const node = useAnswer(worker.ofNode, useNode());
  const editable = useAnswer(worker.editable, [...files.keys()].filter(isBindingPath)) ?? [];
  return (
    <>
      {node && (
        <div className="toolbar">
          <h2 className="bindings-node mono grow truncate" title={node.path}>
            {node.path}
          </h2>
          <Button small icon={FilePlus2} onClick={() => attempt(() => draftBinding(node.path))}>
            Draft a binding from this node
          </Button>
        </div>
      )}
      <div className="bindings stack padded">
        {node ? (
          <NodeSections node={node} />
        ) : (
          <EmptyState icon={ScrollText} title="Which bindings check a node?">
            Put the cursor in a node, or pick a block in the diagram. You can then edit its bindings, or draft your own.
          </EmptyState>
        )}
        <details open={!node}>
          <summary>Built-in and workspace bindings</summary>
          <BindingList label="Built-in and workspace bindings" bindings={editable} />
        </details>
      </div>
    </>
  );
}
