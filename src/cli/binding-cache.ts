// Where the caches of bindings are kept, and for how long.
import {
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writevSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { threadId } from 'node:worker_threads';
import { crc32 } from 'node:zlib';
import { decodeCache, type Cache, type CacheSource } from './cache-format';

const FORMAT = 'bindings-v1';
const MOST_CACHES = 16;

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
  return join(cacheFolder(), `${FORMAT}-${crc32(`${build} ${resolve(folder)}`).toString(16)}`);
}

/** Nothing if there is no cache, or a damaged one. The file stays open, so another run may replace it meanwhile. */
export function openCache(
  folder: string,
  readAgain: CacheSource['readAgain'],
): (Cache & { close(): void }) | undefined {
  try {
    const descriptor = openSync(cachePath(folder), 'r');
    const { size } = fstatSync(descriptor);
    const read = (start: number, length: number): Buffer => {
      const bytes = Buffer.allocUnsafe(Math.min(length, size));
      return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, start));
    };
    const close = (): void => closeSync(descriptor);
    const cache = decodeCache({ read, readAgain });
    return cache ? { ...cache, close } : void close();
  } catch {
    return undefined;
  }
}

function removeOldest(): void {
  const paths = readdirSync(cacheFolder())
    .filter((name) => name.startsWith('bindings-'))
    .map((name) => join(cacheFolder(), name));
  const byAge = paths.map((path) => ({ path, time: statSync(path).mtimeMs })).sort((a, b) => b.time - a.time);
  for (const { path } of byAge.slice(MOST_CACHES)) rmSync(path, { force: true });
}

/** Written aside and renamed, so that runs side by side see a whole cache or none. */
export function writeCache(folder: string, content: readonly Buffer[]): void {
  try {
    const path = cachePath(folder);
    const draft = `${path}.${process.pid}-${threadId}`;
    mkdirSync(cacheFolder(), { recursive: true });
    const descriptor = openSync(draft, 'w');
    writevSync(descriptor, content);
    closeSync(descriptor);
    renameSync(draft, path);
    removeOldest();
  } catch {
    // Without a cache the next run is only slower.
  }
}
