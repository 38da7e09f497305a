import { realpathSync } from 'node:fs';
import { join } from 'pathe';
import { isBindingPath, loadContent, type LoadedFile } from '../analysis/binding-sources';
import type { DirectoryEntry } from '../source/file-store';

import { readCache, stampOf, writeCache, type CachedFile } from './binding-cache';
import { diskHost } from './disk';

type Entry = CachedFile<Partial<LoadedFile>>;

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

function toEntry(file: LoadedFile, stamp: string): Entry {
  const schema = Buffer.from('schema' in file ? JSON.stringify(file.schema()) : '');
  // By way of JSON, the summary lets go of the file's text, which its strings are slices of.
  return { stamp, summary: JSON.parse(JSON.stringify({ ...file, path: undefined })) as Entry['summary'], schema };
}

function fromEntry({ summary, schema }: Entry, path: string): LoadedFile {
  let parsed: unknown;
  return {
    ...summary,
    path,
    ...(schema.length > 0 && { schema: () => (parsed ??= JSON.parse(schema.toString())) }),
  } as LoadedFile;
}

/** Every YAML file below a folder. Only those that changed since the last run are read. */
export function loadFolder(folder: string): LoadedFile[] {
  const prefix = join(folder, '/');
  const cached = readCache<Entry['summary']>(folder);
  const entries = new Map<string, Entry>();
  let changed = false;
  for (const name of yamlFilesIn(folder).sort()) {
    const path = prefix + name;
    const stamp = stampOf(path);
    let entry = cached.get(name);
    if (entry?.stamp !== stamp) {
      entry = toEntry(loadContent(path, diskHost.read(path)), stamp);
      changed = true;
    }
    entries.set(name, entry);
  }
  if (changed) writeCache(folder, entries);
  return [...entries].map(([name, entry]) => fromEntry(entry, prefix + name));
}
