import type { FileHost } from '../../source/file-store';
import { handleFolder, readBytes } from '../workspace/folders/folder';
import { folderOf } from '../workspace/workspace';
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

/** With a handle, a kernel's thousands of bindings are read without troubling the page's thread. */
function directReader({ name, handle, connected }: Mount): Reader | undefined {
  if (!handle || !connected) return undefined;
  const folder = handleFolder(handle);
  return {
    read: (path) => readBytes(folder, path.slice(name.length + 1)),
    list: (path) => folder.list(path.slice(name.length + 1)),
  };
}
