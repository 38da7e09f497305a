import './ui/tokens.css';
import './ui/base.css';
import './ui/controls.css';
import './ui/display.css';
import './ui/overlays.css';
import './frame/frame.css';
import './files/files.css';
import './editor/editor.css';
import './problems/problems.css';
import { createRoot } from 'react-dom/client';
import { keepFoldersCurrent } from './files/folder-sync';
import { App } from './frame/app';
import { workOffline } from './frame/offline';
import { followTheme } from './frame/theme';
import { attempt } from './state/actions';
import { restoreWork } from './storage/restore';
import { startAnalysis, startWorker } from './worker/client';

/** Left to their first use, these would load one after another. That use reports a failure. */
function fetchAhead(): void {
  const fonts = ['Inter', 'JetBrains Mono'].map((family) => document.fonts.load(`1em "${family}"`));
  void Promise.allSettled([...fonts, import('./editor/source-editor')]);
}

async function start(root: HTMLElement): Promise<void> {
  followTheme();
  startWorker();
  fetchAhead();
  await restoreWork();
  await keepFoldersCurrent();
  startAnalysis();
  createRoot(root).render(<App />);
  if (import.meta.env.PROD) attempt(workOffline);
}

void start(document.body.appendChild(Object.assign(document.createElement('div'), { id: 'root' })));
