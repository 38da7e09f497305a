import type { Options } from '../../analysis/options';
import type { WorkspaceFolder } from '../../analysis/workspace/folders';
import { decodeText, encodeText, PLAIN_FORMAT } from '../../source/decode';
import type { FileContent } from '../../source/source-file';
import { contentKind } from './kinds';

/** A folder on the user's disk. Its files have the paths `name/…`. */
export interface FolderLink extends WorkspaceFolder {
  readonly id: string;
  /** Unset where the browser gave only a one-time view of the folder. */
  readonly handle?: FileSystemDirectoryHandle;
}

export interface Workspace {
  readonly id: string;
  readonly name: string;
  /** The user's own files, and the edited files of folders. Text is a string with LF line ends. */
  readonly files: ReadonlyMap<string, FileContent>;
  /** Files as they came from the disk: they give the encoding, show a change there, and stand in for a lost folder. */
  readonly originals: ReadonlyMap<string, Uint8Array>;
  readonly folders: readonly FolderLink[];
  /** `board` is empty until one is chosen. */
  readonly options: Options;
  /** What features remember about the workspace, such as the exercise that it is. */
  readonly tags: Readonly<Record<string, string>>;
  readonly openFiles: readonly string[];
  readonly activeFile?: string;
  /** An example or blank page that the user has not changed. It is not kept once they leave it. */
  readonly untouched?: boolean;
}

export interface WorkspaceSeed {
  readonly name: string;
  readonly files: Readonly<Record<string, FileContent>>;
  readonly options: Options;
  readonly tags?: Readonly<Record<string, string>>;
}

export const EMPTY_SEED: WorkspaceSeed = {
  name: 'Untitled',
  files: { 'board.dts': '' },
  options: { board: 'board.dts' },
};

export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}

export function workspaceFrom({ name, files, options, tags = {} }: WorkspaceSeed): Workspace {
  const openFiles = [options.board, ...(options.overlays ?? [])].filter(Boolean);
  const texts = Object.entries(files).filter(
    (file): file is [string, Uint8Array] => typeof file[1] !== 'string' && contentKind(file[1]) === 'text',
  );
  return {
    id: newId(),
    name,
    files: new Map([
      ...Object.entries(files),
      ...texts.map(([path, bytes]) => [path, decodeText(bytes).text] as const),
    ]),
    originals: new Map(texts),
    folders: [],
    options,
    tags,
    openFiles,
    activeFile: openFiles.at(-1),
  };
}

export function folderOf({ folders }: Pick<Workspace, 'folders'>, path: string): FolderLink | undefined {
  return folders.find(({ name }) => path === name || path.startsWith(`${name}/`));
}

/** Edited, added or removed, or changed on the disk. */
export function changedPaths(now: Workspace, before: Workspace): string[] {
  const edited = [...now.files.keys(), ...before.files.keys()].filter(
    (path) => now.files.get(path) !== before.files.get(path),
  );
  const replaced = [...before.originals.keys()].filter(
    (path) => now.originals.get(path) !== before.originals.get(path),
  );
  return [...new Set([...edited, ...replaced])];
}

/** Whether two versions differ at most in what the user did not make: open tabs, and copies of a folder's files. */
export function sameWork(a: Workspace, b: Workspace): boolean {
  return (['name', 'files', 'folders', 'options', 'tags'] as const).every((part) => a[part] === b[part]);
}

/** The files in folders whose edits are not on the disk yet. */
export function unsavedPaths(workspace: Pick<Workspace, 'files' | 'folders'>): string[] {
  return [...workspace.files.keys()].filter((path) => folderOf(workspace, path));
}

/** `path`, or else it with a number before its extension. */
export function freePath(path: string, taken: { has(path: string): boolean }): string {
  let free = path;
  for (let count = 2; taken.has(free); count++) free = path.replace(/(\.[a-z]+)?$/i, `-${count}$1`);
  return free;
}

export function sameContent(a: FileContent | undefined, b: FileContent | undefined): boolean {
  if (typeof a !== 'object' || typeof b !== 'object') return a === b;
  return a.length === b.length && a.every((byte, at) => byte === b[at]);
}

/** A file of the workspace as it belongs on a disk: in the encoding and line ends that it came with. */
export function bytesOf({ files, originals }: Workspace, path: string): Uint8Array | undefined {
  const content = files.get(path);
  const original = originals.get(path);
  if (typeof content !== 'string') return content ?? original;
  const before = original && decodeText(original);
  return before?.text === content ? original : encodeText(content, before?.format ?? PLAIN_FORMAT);
}
