import { create } from 'zustand';
import type { DirectoryEntry } from '../../../source/file-store';
import { memoryHost } from '../../../source/memory-host';
import { notify } from '../../base/notices';
import { useStore } from '../store';
import { folderOf, type FolderLink } from '../workspace';
import { readBytes, type Folder } from './folder';
import { indexFolder, MAX_LISTED_DIRECTORIES } from './folder-index';

interface Connection {
  readonly folder: Folder;
  /** Its device-tree files, as far as they are known. */
  readonly paths: readonly string[];
  readonly listing: boolean;
}

/** The folders that this tab can read. They outlive a switch of workspace, so that coming back needs no picker. */
export const useConnections = create<ReadonlyMap<FolderLink['id'], Connection>>(() => new Map());

/** Makes the folder readable at once, and lists it in the background. Resolves to its device-tree files. */
export async function connect(link: FolderLink, folder: Folder): Promise<readonly string[]> {
  const publish = (paths: readonly string[], listing = true) =>
    useConnections.setState((all) => new Map(all).set(link.id, { folder, paths, listing }), true);
  publish([]);
  refreshConnected();
  const { paths, complete } = await indexFolder(folder, link, publish);
  publish(paths, false);
  if (!complete) notify('warning', `Only the first ${MAX_LISTED_DIRECTORIES} folders of ${link.name} are listed.`);
  return paths;
}

export function refreshConnected(): void {
  const { workspace, connected } = useStore.getState();
  const names = workspace.folders.filter(({ id }) => useConnections.getState().has(id)).map(({ name }) => name);
  if (names.join('/') !== connected.join('/')) useStore.setState({ connected: names });
}

/** The connected folder that holds `path`, and the path inside it. */
export function locateInFolder(path: string): { folder: Folder; inside: string } | undefined {
  const link = folderOf(useStore.getState().workspace, path);
  const folder = link && useConnections.getState().get(link.id)?.folder;
  return folder && { folder, inside: path.slice(link.name.length + 1) };
}

/** From the disk, or else from the copy that the workspace keeps for a folder that is not connected. */
export async function readFromFolder(path: string): Promise<Uint8Array | undefined> {
  const kept = useStore.getState().workspace.originals.get(path);
  const found = locateInFolder(path);
  // A directory input's file can no longer be read once it has changed on the disk.
  return found ? readBytes(found.folder, found.inside).catch(() => kept) : kept;
}

export async function listDirectory(path: string): Promise<readonly DirectoryEntry[] | undefined> {
  const found = locateInFolder(path);
  return found ? found.folder.list(found.inside) : memoryHost(useStore.getState().workspace.originals).list(path);
}
