// What zips, share links and the journal have in common. All three may come from anywhere, so nothing is trusted.
import { optionsIn } from '../../../analysis/options';
import { decodeLatin1 } from '../../../source/decode';
import { objectIn, stringIn, stringMapIn, type Json } from '../../../source/json';
import type { FileContent } from '../../../source/source-file';
import { isPlainPath } from '../kinds';
import type { WorkspaceSeed } from '../workspace';

export function parseObject(text: string, what: string): Json {
  try {
    return objectIn(JSON.parse(text));
  } catch {
    throw new Error(`${what} is damaged.`);
  }
}

export function requireVersion(found: unknown, known: number, what: string): void {
  if (found === known) return;
  const newer = typeof found === 'number' && found > known;
  throw new Error(newer ? `${what} was made by a newer Prudent. Update this one to open it.` : `${what} is damaged.`);
}

export function settingsIn({ name, options, tags }: Json): Required<Omit<WorkspaceSeed, 'files'>> {
  return { name: stringIn(name) || 'Untitled', options: optionsIn(options), tags: stringMapIn(tags) ?? {} };
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(decodeLatin1(bytes));
}

export function fromBase64(text: string): Uint8Array {
  return Uint8Array.from(atob(text), (char) => char.charCodeAt(0));
}

export function filesToJson(files: Iterable<readonly [string, FileContent]>): Json[] {
  return [...files].map(([path, content]) =>
    typeof content === 'string' ? { path, text: content } : { path, base64: toBase64(content) },
  );
}

export function filesIn(list: unknown, what: string): [string, FileContent][] {
  if (!Array.isArray(list)) throw new Error(`${what} is damaged.`);
  return list.map(objectIn).map(({ path, text, base64 }) => {
    const content = stringIn(text) ?? (typeof base64 === 'string' ? fromBase64(base64) : undefined);
    if (typeof path !== 'string' || content === undefined) throw new Error(`${what} is damaged.`);
    return [path, content];
  });
}

export function requirePlainPaths(paths: readonly string[], what: string): void {
  const stray = paths.find((path) => !isPlainPath(path));
  if (stray !== undefined) throw new Error(`${what} names a file outside the workspace: ${stray.slice(0, 200)}`);
}
