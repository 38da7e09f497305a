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
import { startAnalysis } from './worker/client';

async function start(root: HTMLElement): Promise<void> {
  followTheme();
  await restoreWork();
  await keepFoldersCurrent();
  startAnalysis();
  createRoot(root).render(<App />);
  if (import.meta.env.PROD) attempt(workOffline);
}

void start(document.body.appendChild(Object.assign(document.createElement('div'), { id: 'root' })));
