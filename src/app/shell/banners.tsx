import { attempt } from '../base/notices';
import { Button, Callout } from '../base/ui';
import { engine } from '../engine/client';
import { reconnect } from '../workbench/files/open-folder';
import { panelsIn } from '../workbench/plugins';
import { useStore } from '../workspace/store';
import { PanelHost } from './panel-host';

export function Banners() {
  const trouble = useStore((state) => state.trouble);
  const folders = useStore((state) => state.workspace.folders);
  const connected = useStore((state) => state.connected);
  const button = (title: string, run: () => void) => (
    <Button small onClick={run}>
      {title}
    </Button>
  );
  return (
    <div className="banners">
      <div role="alert">
        {trouble && (
          <Callout tone="error" actions={button('Try again', () => engine.retry())}>
            {trouble}
          </Callout>
        )}
      </div>
      {folders
        .filter(({ name }) => !connected.includes(name))
        .map((link) => (
          <Callout key={link.id} tone="warning" actions={button('Reconnect', () => attempt(() => reconnect(link)))}>
            The browser needs your permission to read <strong>{link.name}</strong> again. Your edits and the board’s
            files are kept; the folder’s other files and its bindings are not in use.
          </Callout>
        ))}
      {panelsIn('banner').map((panel) => (
        <PanelHost key={panel.id} panel={panel} />
      ))}
    </div>
  );
}
