import { ChevronsDownUp, SearchX } from 'lucide-react';
import { useMemo, useRef, useState } from 'react';
import { counted } from '../../../source/words';
import { EmptyState, IconButton, Input } from '../../base/ui';
import { queries, useAnswer } from '../../engine/queries';
import { selectNode } from '../../workspace/actions';
import { useStore } from '../../workspace/store';
import { NodeBindings } from './node-bindings';
import { ancestorsOf, searchRows, termsOf, treeRows, type Row } from './rows';
import { TreeList } from './tree-list';
import './tree.css';

const worker = queries('language');

function toggled(paths: ReadonlySet<string>, path: string): Set<string> {
  const next = new Set(paths);
  if (!next.delete(path)) next.add(path);
  return next;
}

export default function TreeView() {
  const nodes = useAnswer(worker.tree);
  const selectedNode = useStore((state) => state.selectedNode);
  const list = useRef<HTMLDivElement>(null);
  const [query, setQuery] = useState('');
  const [open, setOpen] = useState<ReadonlySet<string>>(new Set('/'));
  const [openResults, setOpenResults] = useState<ReadonlySet<string>>(new Set());
  const [active, setActive] = useState<{ key?: string; path?: string }>({});

  if (selectedNode !== active.path) {
    setActive({ key: selectedNode, path: selectedNode });
    if (selectedNode) setOpen(new Set([...open, ...ancestorsOf(selectedNode), selectedNode]));
  }

  const terms = useMemo(() => termsOf(query), [query]);
  const searching = terms.length > 0;
  const rows = useMemo(
    () => (searching ? searchRows(nodes ?? [], terms, openResults) : treeRows(nodes ?? [], open)),
    [nodes, searching, terms, open, openResults],
  );
  if (!nodes) return null;

  function activate({ key, node: { path }, statement }: Row) {
    setActive({ key, path });
    selectNode(path);
    // Keeps a search result in sight once the search is cleared.
    if (searching) setOpen(new Set([...open, ...ancestorsOf(path), ...(statement ? [path] : [])]));
  }

  function collapse() {
    setOpen(new Set('/'));
    setOpenResults(new Set());
  }

  const found = rows.filter(({ statement }) => !statement).length;
  return (
    <div className="fill">
      <div className="toolbar">
        <Input
          className="grow"
          type="search"
          aria-label="Search the merged tree"
          placeholder="Search nodes, labels, properties and values"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
          onKeyDown={(event) => {
            if ((event.key !== 'ArrowDown' && event.key !== 'Enter') || !rows[0]) return;
            event.preventDefault();
            activate(rows[0]);
            list.current?.focus();
          }}
        />
        <span className="merged-count muted" role="status">
          {searching && `${found} of `}
          {counted(nodes.length, 'node')}
        </span>
        <IconButton icon={ChevronsDownUp} label="Collapse all" onClick={collapse} />
      </div>
      {rows.length === 0 ? (
        <EmptyState icon={SearchX} title="Nothing matches">
          Try part of a name, label or value, or “overridden” or “deleted”.
        </EmptyState>
      ) : (
        <TreeList
          ref={list}
          rows={rows}
          terms={terms}
          activeKey={active.key}
          onActivate={activate}
          onToggle={({ node }) => (searching ? setOpenResults : setOpen)((paths) => toggled(paths, node.path))}
        />
      )}
      <section className="merged-details row" aria-label="Bindings of the selected node">
        {selectedNode === undefined ? (
          <p className="truncate muted">
            Select a node to see its bindings. <kbd>Enter</kbd> goes to a row’s source.
          </p>
        ) : (
          <NodeBindings path={selectedNode} />
        )}
      </section>
    </div>
  );
}
