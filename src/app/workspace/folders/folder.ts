import type { DirectoryEntry } from '../../../source/file-store';
import { isListedFile, MAX_FILE_BYTES } from '../kinds';

/** A folder of the user's, however the browser handed it over. Paths are relative to it; its root is ''. */
export interface Folder {
  readonly name: string;
  readonly handle?: FileSystemDirectoryHandle;
  file(path: string): Promise<File | undefined>;
  list(directory: string): Promise<readonly DirectoryEntry[] | undefined>;
  /** Unset where the browser cannot write to the folder. */
  write?(path: string, bytes: Uint8Array): Promise<void>;
}

const absent = () => undefined;

function split(path: string): [directory: string, name: string] {
  const slash = path.lastIndexOf('/');
  return [path.slice(0, Math.max(slash, 0)), path.slice(slash + 1)];
}

/** Unset for a file that is missing or over the limit. */
export async function readBytes(folder: Folder, path: string): Promise<Uint8Array | undefined> {
  const file = await folder.file(path);
  return file && file.size <= MAX_FILE_BYTES ? new Uint8Array(await file.arrayBuffer()) : undefined;
}

/** From the File System Access API. */
export function handleFolder(handle: FileSystemDirectoryHandle): Folder {
  const known = new Map([['', handle]]);
  // Each step is a trip to another process, so the handles that a listing brought are kept.
  const listed = new Map<string, FileSystemFileHandle>();
  async function directoryAt(path: string, create = false): Promise<FileSystemDirectoryHandle> {
    const [parent, name] = split(path);
    const found = known.get(path) ?? (await (await directoryAt(parent, create)).getDirectoryHandle(name, { create }));
    known.set(path, found);
    return found;
  }
  async function fileAt(path: string, create = false) {
    const [directory, name] = split(path);
    return (!create && listed.get(path)) || (await directoryAt(directory, create)).getFileHandle(name, { create });
  }
  async function entriesOf(directory: string) {
    const entries: DirectoryEntry[] = [];
    for await (const entry of (await directoryAt(directory)).values()) {
      const path = directory ? `${directory}/${entry.name}` : entry.name;
      if (entry.kind === 'directory') known.set(path, entry);
      else if (isListedFile(path)) listed.set(path, entry);
      entries.push({ name: entry.name, isDirectory: entry.kind === 'directory' });
    }
    return entries;
  }
  return {
    name: handle.name,
    handle,
    file: (path) =>
      fileAt(path)
        .then((file) => file.getFile())
        .catch(absent),
    list: (path) => entriesOf(path).catch(absent),
    async write(path, bytes) {
      const stream = await (await fileAt(path, true)).createWritable();
      await stream.write(bytes.slice());
      await stream.close();
    },
  };
}

/** From a drop, where the browser has no handles. */
export function entryFolder(root: FileSystemDirectoryEntry): Folder {
  const entryAt = (find: 'getFile' | 'getDirectory', path: string) =>
    new Promise<FileSystemEntry>((resolve, reject) => root[find](path || '.', {}, resolve, reject));
  async function entriesOf(directory: FileSystemEntry) {
    const reader = (directory as FileSystemDirectoryEntry).createReader();
    const entries: DirectoryEntry[] = [];
    for (;;) {
      const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
      if (batch.length === 0) return entries;
      entries.push(...batch.map(({ name, isDirectory }) => ({ name, isDirectory })));
    }
  }
  return {
    name: root.name,
    file: (path) =>
      entryAt('getFile', path)
        .then((entry) => new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)))
        .catch(absent),
    list: (path) => entryAt('getDirectory', path).then(entriesOf).catch(absent),
  };
}

/** From a directory input, which names every file at once and reads none. */
export function listedFolder(chosen: readonly File[]): Folder {
  const name = chosen[0]?.webkitRelativePath.split('/')[0] ?? 'folder';
  const files = new Map<string, File>();
  const directories = new Map<string, DirectoryEntry[]>([['', []]]);
  function enter(path: string, isDirectory: boolean) {
    const [parent, name] = split(path);
    if (!directories.has(parent)) enter(parent, true);
    directories.get(parent)?.push({ name, isDirectory });
    if (isDirectory) directories.set(path, []);
  }
  for (const file of chosen) {
    const path = file.webkitRelativePath.slice(name.length + 1);
    enter(path, false);
    files.set(path, file);
  }
  return { name, file: async (path) => files.get(path), list: async (path) => directories.get(path) };
}

/** `folder`, with `part` in place of its subfolder `name`. */
export function withSubfolder(folder: Folder, name: string, part: Folder): Folder {
  const isInside = (path: string) => `${path}/`.startsWith(`${name}/`);
  const inside = (path: string) => path.slice(name.length + 1);
  return {
    name: folder.name,
    file: (path) => (isInside(path) ? part.file(inside(path)) : folder.file(path)),
    async list(path) {
      if (isInside(path)) return part.list(inside(path));
      const entries = await folder.list(path);
      return path ? entries : [...(entries ?? []).filter((entry) => entry.name !== name), { name, isDirectory: true }];
    },
  };
}
