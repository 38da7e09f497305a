import { realpathSync } from 'node:fs';
import { join } from 'pathe';
import { isBindingPath } from '../analysis/binding-paths';
import {
  builtInBindingFiles,
  mentionsIn,
  restoreFile,
  shelve,
  storeContent,
  type LoadedFile,
} from '../analysis/binding-sources';
import { BUILT_IN_ROOT } from '../source/built-in-path';
import type { DirectoryEntry } from '../source/file-store';
import type { FileContent } from '../source/source-file';
import { openCache, stampOf, writeCache } from './binding-cache';
import { encodeCache, type CachedFile } from './cache-format';
import { diskHost } from './disk';
import { shareOut } from './threads';

export function listFolder(folder: string): readonly DirectoryEntry[] {
  return diskHost.list(folder) ?? [];
}

/** Paths within `root`. A folder that links lead to twice is read once. */
function yamlFilesIn(root: string): string[] {
  const found: string[] = [];
  const visited = new Set<string>();
  const visit = (within: string): void => {
    const entries = listFolder(`${root}/${within}`);
    const real = entries.length > 0 ? realpathSync.native(`${root}/${within}`) : '';
    if (visited.has(real)) return;
    visited.add(real);
    for (const { name, isDirectory } of entries) {
      if (name.startsWith('.')) continue;
      if (isDirectory) visit(`${within}${name}/`);
      else if (isBindingPath(name)) found.push(within + name);
    }
  };
  visit('');
  return found;
}

/** A YAML file that need not be read while its `stamp` stays the same. */
interface Stamped {
  readonly path: string;
  readonly content?: FileContent;
  readonly name: string;
  readonly stamp: string;
}

/** A thread reads about this many in the time that it takes to start and warm up. */
const FILES_PER_THREAD = 600;

export function readBinding({ path, content, name, stamp }: Stamped): CachedFile {
  return { name, stamp, ...storeContent(path, content ?? diskHost.read(path)) };
}

async function throughCache(folder: string, files: readonly Stamped[]): Promise<readonly LoadedFile[]> {
  const restored = (stored: readonly CachedFile[]): LoadedFile[] =>
    stored.map((file, index) => restoreFile(files[index]?.path ?? '', file));
  const isCurrent = (cached: CachedFile | undefined, file: Stamped): boolean =>
    cached?.name === file.name && cached.stamp === file.stamp;

  const cache = openCache(folder, (name) =>
    readBinding(files.find((it) => it.name === name) ?? { name, path: '', stamp: '' }),
  );
  if (cache?.files.length === files.length && files.every((file, index) => isCurrent(cache.files[index], file)))
    return shelve(restored(cache.files), cache.mentions);

  const byName = new Map<string, CachedFile>();
  for (const file of cache?.files ?? [])
    byName.set(file.name, { ...file, summary: String(file.summary), schema: String(file.schema) });
  // Windows does not replace an open file.
  cache?.close();
  const changed = files.filter((file) => !isCurrent(byName.get(file.name), file));
  const read = await shareOut({ job: 'read-bindings', items: changed, itemsPerThread: FILES_PER_THREAD }, readBinding);
  for (const file of read) byName.set(file.name, file);
  const stored = files.flatMap(({ name }) => byName.get(name) ?? []);
  const loaded = restored(stored);
  const mentions = mentionsIn(loaded);
  writeCache(folder, encodeCache(stored, mentions));
  return shelve(loaded, mentions);
}

/** Every YAML file below a folder. Only those that changed since the last run are read. */
export function loadFolder(folder: string): Promise<readonly LoadedFile[]> {
  const prefix = join(folder, '/');
  const names = yamlFilesIn(folder).sort();
  return throughCache(
    folder,
    names.map((name) => ({ name, path: prefix + name, stamp: stampOf(prefix + name) })),
  );
}

/** They change only with the build, which has caches of its own. */
export function loadBuiltIn(): Promise<readonly LoadedFile[]> {
  return throughCache(
    `/${BUILT_IN_ROOT}`,
    builtInBindingFiles().map(({ path, content }) => ({ name: path, path, stamp: '', content })),
  );
}
