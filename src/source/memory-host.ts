import type { DirectoryEntry, FileHost } from './file-store';
import type { FileContent } from './source-file';

/** A host over files that are already in memory, keyed by path. */
export function memoryHost(files: ReadonlyMap<string, FileContent>): FileHost {
  return {
    read: (path) => files.get(path),
    list(directory) {
      const prefix = directory === '' || directory === '.' ? '' : directory.replace(/\/?$/, '/');
      const entries = new Map<string, DirectoryEntry>();
      for (const path of files.keys()) {
        if (!path.startsWith(prefix)) continue;
        const [name = '', ...deeper] = path.slice(prefix.length).split('/');
        entries.set(name, { name, isDirectory: deeper.length > 0 });
      }
      return entries.size > 0 ? [...entries.values()] : undefined;
    },
  };
}
