import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { threadId } from 'node:worker_threads';
import { crc32 } from 'node:zlib';
import type { StoredFile } from '../analysis/binding-sources';

/** One YAML file as it was last read. `schema` is JSON, which is parsed only if the binding is ever needed. */
interface CachedFile {
  readonly stamp: string;
  readonly summary: StoredFile['summary'];
  readonly schema: Buffer;
}

type Row = [name: string, stamp: string, summary: StoredFile['summary'], schemaBytes: number];

/** The layout: a line with the digest of the rest, a line with the rows, then the schemas one after another. */
const FORMAT = 'bindings-v1';
const MOST_CACHES = 16;

const digestOf = (content: Uint8Array | string): string => crc32(content).toString(16);

function cacheFolder(): string {
  const configured = process.env.XDG_CACHE_HOME;
  return join(configured && isAbsolute(configured) ? configured : join(homedir(), '.cache'), 'prudent');
}

/** Changes whenever the file does, even if its size and modification time are put back. */
export function stampOf(path: string): string {
  try {
    const { size, mtimeMs, ctimeMs } = statSync(path);
    return `${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return '';
  }
}

/** Another build of Prudent may read bindings differently, so each has caches of its own. */
function cachePath(folder: string): string {
  const build = stampOf(fileURLToPath(import.meta.url));
  return join(cacheFolder(), `${FORMAT}-${digestOf(`${build} ${resolve(folder)}`)}`);
}

/** By name within the folder. Empty if there is no cache, or a damaged one. */
export function readCache(folder: string): Map<string, CachedFile> {
  const files = new Map<string, CachedFile>();
  try {
    const content = readFileSync(cachePath(folder));
    const start = content.indexOf('\n') + 1;
    if (content.toString('latin1', 0, start - 1) !== digestOf(content.subarray(start))) return files;
    let at = content.indexOf('\n', start) + 1;
    for (const [name, stamp, summary, length] of JSON.parse(content.toString('utf8', start, at)) as Row[]) {
      files.set(name, { stamp, summary, schema: content.subarray(at, (at += length)) });
    }
  } catch {
    files.clear();
  }
  return files;
}

function removeOldest(): void {
  const paths = readdirSync(cacheFolder())
    .filter((name) => name.startsWith('bindings-'))
    .map((name) => join(cacheFolder(), name));
  const byAge = paths.map((path) => ({ path, time: statSync(path).mtimeMs })).sort((a, b) => b.time - a.time);
  for (const { path } of byAge.slice(MOST_CACHES)) rmSync(path, { force: true });
}

/** Written aside and renamed, so that runs side by side see a whole cache or none. */
export function writeCache(folder: string, files: ReadonlyMap<string, CachedFile>): void {
  const rows = [...files].map(([name, { stamp, summary, schema }]): Row => [name, stamp, summary, schema.length]);
  const content = Buffer.concat([
    Buffer.from(`${JSON.stringify(rows)}\n`),
    ...[...files.values()].map(({ schema }) => schema),
  ]);
  try {
    const path = cachePath(folder);
    const draft = `${path}.${process.pid}-${threadId}`;
    mkdirSync(cacheFolder(), { recursive: true });
    writeFileSync(draft, Buffer.concat([Buffer.from(`${digestOf(content)}\n`), content]));
    renameSync(draft, path);
    removeOldest();
  } catch {
    // Without a cache the next run is only slower.
  }
}
