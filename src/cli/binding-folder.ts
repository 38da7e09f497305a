import { realpathSync } from 'node:fs';
import { join } from 'pathe';
import {
  builtInBindingFiles,
  isBindingPath,
  restoreFile,
  storeContent,
  type LoadedFile,
  type StoredFile,
} from '../analysis/binding-sources';
import { BUILT_IN_ROOT } from '../source/built-in-path';
import type { DirectoryEntry } from '../source/file-store';
import type { FileContent } from '../source/source-file';
import { readCache, stampOf, writeCache } from './binding-cache';
import { diskHost } from './disk';
import { shareOut } from './threads';

export function listFolder(folder: string): readonly DirectoryEntry[] {
  return diskHost.list(folder) ?? [];
}

/** Paths within `root`. A folder that links lead to twice is read once. */
function yamlFilesIn(root: string, within = '', visited = new Set<string>()): string[] {
  const entries = listFolder(`${root}/${within}`);
  const real = entries.length > 0 ? realpathSync.native(`${root}/${within}`) : '';
  if (visited.has(real)) return [];
  visited.add(real);
  return entries
    .filter(({ name }) => !name.startsWith('.'))
    .flatMap(({ name, isDirectory }) => {
      if (isDirectory) return yamlFilesIn(root, `${within}${name}/`, visited);
      return isBindingPath(name) ? within + name : [];
    });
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

export function readBinding({ path, content }: Stamped): StoredFile {
  return storeContent(path, content ?? diskHost.read(path));
}

async function throughCache(folder: string, files: readonly Stamped[]): Promise<LoadedFile[]> {
  const cached = readCache(folder);
  const changed = files.filter(({ name, stamp }) => cached.get(name)?.stamp !== stamp);
  if (changed.length > 0) {
    const stored = await shareOut(
      { job: 'read-bindings', items: changed, itemsPerThread: FILES_PER_THREAD },
      readBinding,
    );
    changed.forEach(({ name, stamp }, index) => {
      const read = stored[index];
      if (read) cached.set(name, { stamp, summary: read.summary, schema: Buffer.from(read.json ?? '') });
    });
    const present = new Set(files.map(({ name }) => name));
    writeCache(folder, new Map([...cached].filter(([name]) => present.has(name))));
  }
  return files.flatMap(({ name, path }) => {
    const entry = cached.get(name);
    return entry
      ? restoreFile(entry.summary.path === path ? entry.summary : { ...entry.summary, path }, entry.schema)
      : [];
  });
}

/** Every YAML file below a folder. Only those that changed since the last run are read. */
export function loadFolder(folder: string): Promise<LoadedFile[]> {
  const prefix = join(folder, '/');
  const names = yamlFilesIn(folder).sort();
  return throughCache(
    folder,
    names.map((name) => ({ name, path: prefix + name, stamp: stampOf(prefix + name) })),
  );
}

/** They change only with the build, which has caches of its own. */
export function loadBuiltIn(): Promise<LoadedFile[]> {
  return throughCache(
    `/${BUILT_IN_ROOT}`,
    builtInBindingFiles().map(({ path, content }) => ({ name: path, path, stamp: '', content })),
  );
}
