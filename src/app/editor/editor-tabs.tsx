import { Ellipsis, PanelLeft, X } from 'lucide-react';
import { basename } from 'pathe';
import { FileMenuItems } from '../files/file-actions';
import { shortcut } from '../frame/keys';
import { toggleLayout, useLayout } from '../frame/layout';
import { closeFile, openFile } from '../state/actions';
import { useStore } from '../state/store';
import { folderOf } from '../state/workspace';
import { IconButton, Menu } from '../ui';

const scrollIntoSight = (tab: HTMLElement | null) => tab?.scrollIntoView({ block: 'nearest', inline: 'nearest' });

export function EditorTabs() {
  const openFiles = useStore((state) => state.workspace.openFiles);
  const activeFile = useStore((state) => state.workspace.activeFile);
  const sidebar = useLayout((layout) => layout.sidebar);
  return (
    <div className="tab-bar">
      <IconButton
        small
        icon={PanelLeft}
        label={`${sidebar ? 'Hide' : 'Show'} the files (${shortcut('B')})`}
        onClick={() => toggleLayout('sidebar')}
      />
      <nav
        className="tab-list"
        aria-label="Open files"
        onWheel={(event) => (event.currentTarget.scrollLeft += event.deltaY)}
      >
        {openFiles.map((path) => (
          <FileTab key={path} path={path} active={path === activeFile} />
        ))}
      </nav>
      {activeFile !== undefined && (
        <Menu align="end" trigger={<IconButton small icon={Ellipsis} label="File actions" />}>
          <FileMenuItems path={activeFile} />
        </Menu>
      )}
    </div>
  );
}

function FileTab({ path, active }: { path: string; active: boolean }) {
  const unsaved = useStore(({ workspace }) => workspace.files.has(path) && folderOf(workspace, path) !== undefined);
  return (
    <div
      className="file-tab"
      data-active={active}
      ref={active ? scrollIntoSight : undefined}
      onAuxClick={(event) => event.button === 1 && closeFile(path)}
    >
      <button type="button" className="row" title={path} aria-current={active} onClick={() => openFile(path)}>
        {basename(path)}
        {unsaved && <span className="unsaved-dot" role="img" aria-label="not saved to the folder" />}
      </button>
      <IconButton small icon={X} label={`Close ${basename(path)}`} onClick={() => closeFile(path)} />
    </div>
  );
}
