import { X } from 'lucide-react';
import { useEffect } from 'react';
import { DialogHost, openDialog } from '../base/dialogs';
import { shortcutKey } from '../base/keys';
import { attempt, dismiss, useNotices, type Notice } from '../base/notices';
import { Button, Callout, IconButton } from '../base/ui';
import { undoByKey } from '../editor/undo';
import { DropTarget } from '../features/files/drop-target';
import { chooseFiles } from '../workbench/files/open';
import { QuickOpen } from '../workbench/files/pickers';
import { saveToFolder } from '../workbench/files/save';
import { currentMode, panelsIn } from '../workbench/plugins';
import { toggleLayout } from '../workspace/layout';
import { useStore } from '../workspace/store';
import { Header } from './header';
import { PanelHost } from './panel-host';
import { StatusBar } from './status-bar';

const SHORTCUTS: Readonly<Record<string, () => void>> = {
  p: () => openDialog(<QuickOpen />),
  o: () => chooseFiles(),
  s: () => attempt(saveToFolder),
  b: () => toggleLayout('sidebar'),
};

function runShortcut(event: KeyboardEvent): void {
  const action = SHORTCUTS[shortcutKey(event) ?? ''];
  if (!action) return undoInShownFile(event);
  event.preventDefault();
  action();
}

/** A fix or a drag edits the text and shows the place, while the keyboard stays on a button or goes nowhere. */
function undoInShownFile(event: KeyboardEvent): void {
  const state = useStore.getState();
  const { activeFile } = state.workspace;
  const hasOwnUndo = document.activeElement?.closest('input, textarea, .monaco-editor, [role=dialog]');
  if (activeFile !== undefined && currentMode(state) === 'edit' && !hasOwnUndo) undoByKey(event, activeFile);
}

export function App() {
  const mode = useStore(currentMode);
  const shown = useStore((state) => state.shown);
  const name = useStore((state) => state.workspace.name);
  const visited = panelsIn('mode').filter(({ id }) => id === mode || id === 'edit' || shown.includes(id));

  useEffect(() => {
    window.addEventListener('keydown', runShortcut);
    return () => window.removeEventListener('keydown', runShortcut);
  }, []);
  useEffect(() => {
    document.title = `${name} – Prudent`;
  }, [name]);

  return (
    <div className="fill">
      <Header />
      <main className="fill">
        {visited.map((panel) => (
          <div key={panel.id} className="fill scroll" hidden={panel.id !== mode}>
            <PanelHost panel={panel} />
          </div>
        ))}
      </main>
      <StatusBar />
      <Notices />
      <DialogHost />
      <DropTarget />
    </div>
  );
}

function Notices() {
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices" role="status">
      {notices.map((notice) => (
        <Callout key={notice.text} tone={notice.tone} actions={<NoticeActions notice={notice} />}>
          {notice.text}
        </Callout>
      ))}
    </div>
  );
}

function NoticeActions({ notice }: { notice: Notice }) {
  const act = () => {
    dismiss(notice);
    notice.action?.run();
  };
  return (
    <>
      {notice.action && (
        <Button small onClick={act}>
          {notice.action.title}
        </Button>
      )}
      <IconButton small icon={X} label="Dismiss" onClick={() => dismiss(notice)} />
    </>
  );
}
