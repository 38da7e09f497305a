import type { FileHost } from '../../source/file-store';
import { memoryHost } from '../../source/memory-host';
import type { FileContent } from '../../source/source-file';

/** The editor's texts over the disk's. */
export function overlaidHost(files: ReadonlyMap<string, FileContent>, disk: FileHost): FileHost {
  const own = memoryHost(files);
  return {
    read: (path) => files.get(path) ?? disk.read(path),
    async list(directory) {
      const saved = await disk.list(directory);
      const entries = [...(saved ?? []), ...((await own.list(directory)) ?? [])];
      const distinct = [...new Map(entries.map((entry) => [entry.name, entry])).values()];
      return saved || distinct.length > 0 ? distinct : undefined;
    },
  };
}
