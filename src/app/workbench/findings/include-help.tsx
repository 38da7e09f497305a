import { FilePlus, FolderPlus, FolderSearch } from 'lucide-react';
import { attempt } from '../../base/notices';
import { Button } from '../../base/ui';
import { setOptions } from '../../workspace/actions';
import { useStore } from '../../workspace/store';
import { chooseFiles } from '../files/open';
import { chooseExtraFolder } from '../files/open-folder';
import { useKnownPaths } from '../files/paths';

const MAX_SUGGESTIONS = 3;

/** The ways to supply a missing include in the page, where the command would take `-I`. */
export function IncludeHelp({ name }: { name: string }) {
  const includeDirs = useStore((state) => state.workspace.options.includeDirs);
  const holders = useKnownPaths()
    .filter((path) => `/${path}`.endsWith(`/${name}`))
    .map((path) => path.slice(0, -name.length - 1) || '.');
  const search = (directory: string) => setOptions({ includeDirs: [...(includeDirs ?? []), directory] });
  return (
    <>
      <p className="muted">
        Add <code>{name}</code>, or the kernel tree or folder that holds it. You can also drop either on this page.
      </p>
      <div className="row problem-actions">
        {holders.slice(0, MAX_SUGGESTIONS).map((directory) => (
          <Button key={directory} small icon={FolderSearch} onClick={() => search(directory)}>
            Look in {directory === '.' ? 'the workspace' : directory}
          </Button>
        ))}
        <Button small icon={FolderPlus} onClick={() => attempt(() => chooseExtraFolder())}>
          Add a folder…
        </Button>
        <Button small icon={FilePlus} onClick={() => chooseFiles()}>
          Add the file…
        </Button>
      </div>
    </>
  );
}
