import { Link, Moon, Sun } from 'lucide-react';
import { attempt } from '../base/notices';
import { Button, IconButton } from '../base/ui';
import { ExportMenu, OpenMenu } from '../features/workspaces/menus';
import { shareWorkspace } from '../features/workspaces/share-dialog';
import { WorkspaceMenu } from '../features/workspaces/workspace-menu';
import { currentMode, panelsIn } from '../workbench/plugins';
import { show } from '../workspace/actions';
import { useStore } from '../workspace/store';
import { toggleTheme } from './theme';

export function Header() {
  const mode = useStore(currentMode);
  const dark = useStore((state) => state.theme === 'dark');
  return (
    <header className="header">
      <div className="row">
        <img src="icon.svg" alt="" width={22} height={22} />
        <h1>Prudent</h1>
        <span className="header-rule" />
        <WorkspaceMenu />
      </div>
      <nav className="modes" aria-label="Mode">
        {panelsIn('mode').map(({ id, title }) => (
          <button key={id} type="button" aria-current={id === mode ? 'page' : undefined} onClick={() => show(id)}>
            {title}
          </button>
        ))}
      </nav>
      <div className="row header-actions">
        <OpenMenu />
        <ExportMenu />
        <Button variant="ghost" icon={Link} onClick={() => attempt(shareWorkspace)}>
          Share
        </Button>
        <span className="header-rule" />
        <IconButton icon={dark ? Sun : Moon} label={dark ? 'Light theme' : 'Dark theme'} onClick={toggleTheme} />
      </div>
    </header>
  );
}
