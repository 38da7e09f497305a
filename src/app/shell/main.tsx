import '../base/ui/tokens.css';
import '../base/ui/base.css';
import '../base/ui/controls.css';
import '../base/ui/display.css';
import '../base/ui/overlays.css';
import '../base/split.css';
import '../base/active-row.css';
import './frame.css';
import '../editor/editor.css';
import '../workbench/files/files.css';
import '../workbench/findings/problem-detail.css';
import '../features/files/files.css';
import '../features/source/source.css';
import '../features/problems/problems.css';
import '../features/workspaces/workspaces.css';
import { createRoot } from 'react-dom/client';
import { attempt } from '../base/notices';
import { engine } from '../engine/client';
import { installPlugins } from '../workbench/plugins';
import { keepFoldersCurrent } from '../workspace/folders/folder-sync';
import { restoreWork } from '../workspace/storage/restore';
import { App } from './app';
import { FEATURES } from './features';
import { MODES } from './modes';
import { workOffline } from './offline';
import { followTheme } from './theme';

/** Left to their first use, these would load one after another. That use reports a failure. */
function fetchAhead(): void {
  const fonts = ['Inter', 'JetBrains Mono'].map((family) => document.fonts.load(`1em "${family}"`));
  void Promise.allSettled([...fonts, import('../features/source/source-editor')]);
}

async function start(root: HTMLElement): Promise<void> {
  installPlugins([MODES, ...FEATURES]);
  followTheme();
  engine.warmUp();
  fetchAhead();
  await restoreWork();
  await keepFoldersCurrent();
  engine.start();
  createRoot(root).render(<App />);
  if (import.meta.env.PROD) attempt(workOffline);
}

void start(document.body.appendChild(Object.assign(document.createElement('div'), { id: 'root' })));
