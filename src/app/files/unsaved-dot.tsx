import { useStore } from '../state/store';
import { folderOf } from '../state/workspace';

export function UnsavedDot({ path }: { path: string }) {
  const unsaved = useStore(({ workspace }) => workspace.files.has(path) && folderOf(workspace, path) !== undefined);
  return unsaved && <span className="unsaved-dot" role="img" aria-label="not saved to the folder" />;
}
