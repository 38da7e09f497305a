import { ChevronDown, ChevronRight } from 'lucide-react';
import type { MergedNode, MergedStatement } from '../../../language/merged-tree';
import { Badge } from '../../base/ui';
import { reveal } from '../../workspace/actions';
import type { Row } from './rows';

const NODE_BADGES = { enabled: undefined, disabled: 'disabled', placeholder: 'not in these files' };

function Marked({ text, terms }: { text: string; terms: readonly string[] }) {
  const lower = text.toLowerCase();
  const term = terms.find((wanted) => lower.includes(wanted));
  if (!term) return text;
  const start = lower.lastIndexOf(term);
  return (
    <>
      {text.slice(0, start)}
      <mark>{text.slice(start, start + term.length)}</mark>
      {text.slice(start + term.length)}
    </>
  );
}

function NodeText({ node, terms }: { node: MergedNode; terms: readonly string[] }) {
  const badge = NODE_BADGES[node.state];
  const parent = node.path.slice(0, -node.name.length - 1);
  return (
    <>
      <span className="merged-code truncate" title={node.path}>
        <span className="merged-label">
          <Marked text={node.labels.map((label) => `${label}: `).join('')} terms={terms} />
        </span>
        <b>
          <Marked text={node.name} terms={terms} />
        </b>
        {terms.length > 0 && parent && <span className="muted"> in {parent}</span>}
      </span>
      {badge && <Badge>{badge}</Badge>}
    </>
  );
}

function StatementText({ statement, terms }: { statement: MergedStatement; terms: readonly string[] }) {
  const { name, value, state } = statement;
  return (
    <>
      <span className="merged-code truncate" data-state={state} title={value ? `${name} = ${value}` : name}>
        <Marked text={name} terms={terms} />
        {value && (
          <span className="merged-value">
            {' = '}
            <Marked text={value} terms={terms} />
          </span>
        )}
      </span>
      {state !== 'set' && state !== 'deletion' && <Badge>{state}</Badge>}
    </>
  );
}

export function RowContent({ row, terms }: { row: Row; terms: readonly string[] }) {
  const { node, statement, expanded } = row;
  const { at, place } = statement ?? node;
  const Chevron = expanded ? ChevronDown : ChevronRight;
  return (
    <>
      <span className="merged-chevron">{expanded !== undefined && <Chevron />}</span>
      {statement ? <StatementText statement={statement} terms={terms} /> : <NodeText node={node} terms={terms} />}
      {/* Not a tab stop: Enter on the row does the same. */}
      <span
        className="merged-place"
        title={`Show in ${at.file}`}
        onClick={(event) => {
          event.stopPropagation();
          reveal(at);
        }}
      >
        {place}
      </span>
    </>
  );
}
