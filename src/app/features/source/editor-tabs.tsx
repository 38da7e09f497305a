import { AlignLeft, Command, Ellipsis, ListTree, PanelLeft, WrapText, X } from 'lucide-react';
import { basename } from 'pathe';
import { shortcut } from '../../base/keys';
import { attempt } from '../../base/notices';
import { IconButton, Menu, MenuItem, MenuSeparator, scrollSideways } from '../../base/ui';
import { FileMenuItems } from '../../workbench/files/file-actions';
import { UnsavedDot } from '../../workbench/files/unsaved-dot';
import { closeFile, openFile } from '../../workspace/actions';
import { toggleLayout, useLayout } from '../../workspace/layout';
import { useStore } from '../../workspace/store';

const scrollIntoSight = (tab: HTMLElement | null) => tab?.scrollIntoView({ block: 'nearest', inline: 'nearest' });

function runInEditor(action: string): void {
  attempt(async () => (await import('../../editor/create-editor')).runAction(action));
}

export function EditorTabs() {
  const openFiles = useStore((state) => state.workspace.openFiles);
  const activeFile = useStore((state) => state.workspace.activeFile);
  const { sidebar, wrapLines } = useLayout();
  return (
    <div className="tab-bar">
      <IconButton
        small
        icon={PanelLeft}
        label={`${sidebar ? 'Hide' : 'Show'} the files (${shortcut('B')})`}
        onClick={() => toggleLayout('sidebar')}
      />
      <nav className="tab-list" aria-label="Open files" onWheel={scrollSideways}>
        {openFiles.map((path) => (
          <FileTab key={path} path={path} active={path === activeFile} />
        ))}
      </nav>
      {activeFile !== undefined && (
        <Menu align="end" trigger={<IconButton small icon={Ellipsis} label="File actions" />}>
          <FileMenuItems path={activeFile} />
          <MenuSeparator />
          <MenuItem icon={AlignLeft} onSelect={() => runInEditor('editor.action.formatDocument')}>
            Format
          </MenuItem>
          <MenuItem icon={ListTree} onSelect={() => runInEditor('editor.action.quickOutline')}>
            Go to node…
          </MenuItem>
          <MenuItem icon={Command} hint="F1" onSelect={() => runInEditor('editor.action.quickCommand')}>
            All commands…
          </MenuItem>
          <MenuItem icon={WrapText} onSelect={() => toggleLayout('wrapLines')}>
            {wrapLines ? 'Do not wrap long lines' : 'Wrap long lines'}
          </MenuItem>
        </Menu>
      )}
    </div>
  );
}

function FileTab({ path, active }: { path: string; active: boolean }) {
  return (
    <div
      className="file-tab"
      data-active={active}
      ref={active ? scrollIntoSight : undefined}
      onAuxClick={(event) => event.button === 1 && closeFile(path)}
    >
      <button type="button" className="row" title={path} aria-current={active} onClick={() => openFile(path)}>
        {basename(path)}
        <UnsavedDot path={path} />
      </button>
      <IconButton small icon={X} label={`Close ${basename(path)}`} onClick={() => closeFile(path)} />
    </div>
  );
}
