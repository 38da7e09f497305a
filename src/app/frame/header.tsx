import { Link, Moon, Sun } from 'lucide-react';
import { ExportMenu, OpenMenu } from '../files/menus';
import { attempt, show } from '../state/actions';
import { useStore } from '../state/store';
import { shareWorkspace } from '../storage/share-dialog';
import { WorkspaceMenu } from '../storage/workspace-menu';
import { Button, IconButton } from '../ui';
import { currentMode, panelsIn } from './plugins';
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
