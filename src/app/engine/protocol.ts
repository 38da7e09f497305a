import type { WorkspaceChange } from '../../analysis/workspace/service';
import type { DirectoryEntry } from '../../source/file-store';
import type { FolderLink } from '../workspace/workspace';

export interface Mount extends FolderLink {
  readonly connected: boolean;
}

/** What changed in the workspace since the worker last heard. */
export interface Update extends WorkspaceChange {
  /** Set when the worker must forget all that it has read: another workspace, or other folders. */
  readonly folders?: readonly Mount[];
}

/** What the worker asks of the page, which alone can read the folders that have no handle. */
export interface PageServices {
  read(path: string): Promise<Uint8Array | undefined>;
  list(directory: string): Promise<readonly DirectoryEntry[] | undefined>;
}
