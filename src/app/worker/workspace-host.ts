import type { FileHost } from '../../source/file-store';
import { memoryHost } from '../../source/memory-host';
import type { FileContent } from '../../source/source-file';
import { handleFolder, readBytes } from '../files/folder';
import { folderOf } from '../state/workspace';
import type { Mount, PageServices } from './protocol';

type Reader = Pick<PageServices, 'read' | 'list'>;

/** The folders side by side, each under its name. */
export function foldersHost(folders: readonly Mount[], page: Reader): FileHost {
  const readers = new Map(folders.map((mount) => [mount.id, directReader(mount) ?? page]));
  const readerOf = (path: string) => readers.get(folderOf({ folders }, path)?.id ?? '');
  return {
    read: (path) => readerOf(path)?.read(path),
    list: (directory) =>
      directory === '' || directory === '.'
        ? folders.map(({ name }) => ({ name, isDirectory: true }))
        : readerOf(directory)?.list(directory.replace(/\/$/, '')),
  };
}

/** The workspace's files over those of its folders. */
export function workspaceHost(files: ReadonlyMap<string, FileContent>, folders: FileHost): FileHost {
  const own = memoryHost(files);
  return {
    read: (path) => files.get(path) ?? folders.read(path),
    async list(directory) {
      const mounted = await folders.list(directory);
      const entries = [...(mounted ?? []), ...((await own.list(directory)) ?? [])];
      const distinct = [...new Map(entries.map((entry) => [entry.name, entry])).values()];
      return mounted || distinct.length > 0 ? distinct : undefined;
    },
  };
}

/** With a handle, a kernel's thousands of bindings are read without troubling the page's thread. */
function directReader({ name, handle, connected }: Mount): Reader | undefined {
  if (!handle || !connected) return undefined;
  const folder = handleFolder(handle);
  return {
    read: (path) => readBytes(folder, path.slice(name.length + 1)),
    list: (path) => folder.list(path.slice(name.length + 1)),
  };
}
