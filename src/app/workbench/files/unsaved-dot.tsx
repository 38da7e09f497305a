import { useStore } from '../../workspace/store';
import { folderOf } from '../../workspace/workspace';

export function UnsavedDot({ path }: { path: string }) {
  const unsaved = useStore(({ workspace }) => workspace.files.has(path) && folderOf(workspace, path) !== undefined);
  return unsaved && <span className="unsaved-dot" role="img" aria-label="not saved to the folder" />;
}
