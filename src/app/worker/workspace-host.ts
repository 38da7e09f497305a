import type { FileHost } from '../../source/file-store';
import { memoryHost } from '../../source/memory-host';
import type { FileContent } from '../../source/source-file';
import { folderOf } from '../state/workspace';
import type { Mount, PageServices } from './protocol';

/** The workspace's files over those of its folders. Only the latter need a trip to the page. */
export function workspaceHost(
  files: ReadonlyMap<string, FileContent>,
  folders: readonly Mount[],
  page: Pick<PageServices, 'read' | 'list'>,
): FileHost {
  const own = memoryHost(files);
  return {
    read: (path) => files.get(path) ?? (folderOf({ folders }, path) ? page.read(path) : undefined),
    async list(directory) {
      const atRoot = directory === '' || directory === '.';
      const mounted = atRoot
        ? folders.map(({ name }) => ({ name, isDirectory: true }))
        : folderOf({ folders }, directory) && (await page.list(directory.replace(/\/$/, '')));
      const entries = [...(mounted ?? []), ...((await own.list(directory)) ?? [])];
      return mounted || entries.length > 0
        ? [...new Map(entries.map((entry) => [entry.name, entry])).values()]
        : undefined;
    },
  };
}
