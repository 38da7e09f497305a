import { BindingLibrary, builtInBindingFiles, builtInBindings } from '../bindings/library';
import { restoreFile, type LoadedFile } from '../bindings/load/binding';
import { mentionsIn, shelve, type Mention, type Mentions } from '../bindings/load/shelf';
import { brokenFile, storeFile, type StoredFile } from '../bindings/load/store';
import type { FileStore } from '../source/file-store';
import { SourceFile, type FileContent } from '../source/source-file';
import { isBindingPath } from './binding-paths';

export { BindingLibrary, builtInBindingFiles, builtInBindings, mentionsIn, restoreFile, shelve };
export type { LoadedFile, Mention, Mentions, StoredFile };

interface LoadOptions {
  /** What to lay the folders over; the built-in bindings unless given. */
  readonly base?: BindingLibrary;
  readonly onProgress?: (done: number, total: number) => void;
}

const BATCH = 32;

/** Lets waiting messages in. A timer would do, but browsers slow those down in a background tab. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}

export function storeContent(path: string, content: FileContent | undefined): StoredFile {
  return content === undefined ? brokenFile('It cannot be read') : storeFile(new SourceFile(path, content));
}

/** Reads past the store's cache, which would hold on to thousands of files that nothing shows. */
async function loadPath({ host }: FileStore, path: string): Promise<LoadedFile> {
  return restoreFile(path, storeContent(path, await Promise.resolve(host.read(path)).catch(() => undefined)));
}

/** Loads every YAML file below the folders, as the store's host has it, in batches between which other work goes on. */
export async function loadBindingFolders(
  files: FileStore,
  folders: readonly string[],
  { base = builtInBindings(), onProgress }: LoadOptions = {},
): Promise<BindingLibrary> {
  const paths = [...new Set((await Promise.all(folders.map((folder) => files.walk(folder)))).flat())].filter(
    isBindingPath,
  );
  const loaded: LoadedFile[] = [];
  for (let done = 0; done < paths.length; done += BATCH) {
    onProgress?.(done, paths.length);
    loaded.push(...(await Promise.all(paths.slice(done, done + BATCH).map((path) => loadPath(files, path)))));
    await nextTask();
  }
  onProgress?.(paths.length, paths.length);
  return base.withLoaded(shelve(loaded));
}
