import { realpathSync } from 'node:fs';
import { join } from 'pathe';
import { isBindingPath, restoreFile, storeContent, type LoadedFile } from '../analysis/binding-sources';
import type { DirectoryEntry } from '../source/file-store';

import { readCache, stampOf, writeCache, type CachedFile } from './binding-cache';
import { diskHost } from './disk';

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

function readEntry(path: string, stamp: string): CachedFile {
  const { summary, json = '' } = storeContent(path, diskHost.read(path));
  return { stamp, summary, schema: Buffer.from(json) };
}

/** Every YAML file below a folder. Only those that changed since the last run are read. */
export function loadFolder(folder: string): LoadedFile[] {
  const prefix = join(folder, '/');
  const cached = readCache(folder);
  const entries = new Map<string, CachedFile>();
  let changed = false;
  for (const name of yamlFilesIn(folder).sort()) {
    const path = prefix + name;
    const stamp = stampOf(path);
    let entry = cached.get(name);
    if (entry?.stamp !== stamp) {
      entry = readEntry(path, stamp);
      changed = true;
    }
    entries.set(name, entry);
  }
  if (changed) writeCache(folder, entries);
  return [...entries].map(([name, { summary, schema }]) => restoreFile({ ...summary, path: prefix + name }, schema));
}
