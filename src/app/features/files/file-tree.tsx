import { BookText, ChevronDown, ChevronRight, CircuitBoard, File, FileCode, Hash, Layers } from 'lucide-react';
import { useMemo, useState, type KeyboardEvent } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { isBindingPath } from '../../../analysis/binding-paths';
import { BUILT_IN_ROOT, isBuiltIn } from '../../../source/built-in-path';
import { useActiveRow } from '../../base/active-row';
import { ToneIcon } from '../../base/ui';
import { useBuiltInPaths, useKnownPaths } from '../../workbench/files/paths';
import { UnsavedDot } from '../../workbench/files/unsaved-dot';
import { openFile } from '../../workspace/actions';
import { isBoardFile, isOverlayFile, isTreeFile } from '../../workspace/kinds';
import { useStore } from '../../workspace/store';
import { folderOf, unsavedPaths } from '../../workspace/workspace';
import { flatGroup, nestedGroup, usedGroup, visibleRows, type TreeNode, type TreeRow } from './tree-rows';

const ROW_HEIGHT = 24;

function useGroups(): TreeNode[] {
  const known = useKnownPaths();
  const folders = useStore((state) => state.workspace.folders);
  const edited = useStore(useShallow((state) => unsavedPaths(state.workspace)));
  const used = useStore(useShallow((state) => state.result?.sources ?? []));
  const builtIn = useBuiltInPaths();
  const [own, ...ofFolders] = useMemo(
    () =>
      [undefined, ...folders].map((link) => {
        const paths = known.filter((path) => folderOf({ folders }, path) === link);
        return link
          ? nestedGroup(link.id, link.name, paths, `${link.name}/`)
          : nestedGroup('own', 'Workspace', paths, '');
      }),
    [known, folders],
  );
  return [
    own,
    flatGroup(
      'edited',
      'Edited',
      edited.filter((path) => !used.includes(path)),
    ),
    usedGroup(used.filter((path) => isBuiltIn(path) || folderOf({ folders }, path))),
    ...ofFolders,
    nestedGroup('built-in', 'Built in', builtIn, `${BUILT_IN_ROOT}/`),
  ].filter((group): group is TreeNode => Boolean(group?.children?.length));
}

export function FileTree() {
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const rows = visibleRows(useGroups(), (key) => toggled.get(key) ?? /^(own|edited$|used$)/.test(key));
  const list = useActiveRow(scroller, rows.length, ROW_HEIGHT);
  const activeFile = useStore((state) => state.workspace.activeFile);

  function activate(row: TreeRow) {
    if (row.path === undefined) setToggled(new Map(toggled).set(row.key, !row.expanded));
    else openFile(row.path);
  }

  function onKeyDown(event: KeyboardEvent) {
    const row = rows[list.active];
    if (!row) return;
    const toggles = row.children && event.key === (row.expanded ? 'ArrowLeft' : 'ArrowRight');
    const parent = rows.findLastIndex((other, index) => index < list.active && other.depth < row.depth);
    const target = { ArrowLeft: parent, Home: 0, End: rows.length - 1 }[event.key] ?? -1;
    if (toggles || event.key === 'Enter' || event.key === ' ') activate(row);
    else if (target >= 0) list.moveTo(target);
    else return list.onArrowKey(event);
    event.preventDefault();
  }

  return (
    <div
      ref={setScroller}
      className="file-tree scroll"
      role="tree"
      aria-label="Files"
      aria-activedescendant={list.activeId}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: list.height }} />
      {list.rows.map(({ index, props }) => {
        const row = rows[index];
        return (
          row && (
            <div
              key={row.key}
              {...props}
              className="list-row"
              style={{ ...props.style, paddingLeft: 4 + 8 * row.depth }}
              role="treeitem"
              title={row.path}
              aria-level={row.depth + 1}
              aria-expanded={row.children && row.expanded}
              aria-selected={row.path !== undefined && row.path === activeFile}
              onClick={() => {
                list.moveTo(index);
                activate(row);
              }}
            >
              <RowIcon row={row} />
              <span className="grow truncate">{row.name}</span>
              {row.path !== undefined && (
                <>
                  <UnsavedDot path={row.path} />
                  <WorstProblem path={row.path} />
                </>
              )}
            </div>
          )
        );
      })}
    </div>
  );
}

function RowIcon({ row: { path, expanded } }: { row: TreeRow }) {
  if (path === undefined) return expanded ? <ChevronDown /> : <ChevronRight />;
  if (isBoardFile(path)) return <CircuitBoard />;
  if (isOverlayFile(path)) return <Layers />;
  if (isTreeFile(path)) return <FileCode />;
  if (isBindingPath(path)) return <BookText />;
  return path.endsWith('.h') ? <Hash /> : <File />;
}

function WorstProblem({ path }: { path: string }) {
  const severity = useStore((state) => state.result?.located.find(({ file }) => file === path)?.severity);
  return severity && severity !== 'note' && <ToneIcon tone={severity} />;
}
