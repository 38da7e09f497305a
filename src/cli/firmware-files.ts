import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'pathe';

/** The files below a folder that stands for /lib/firmware, by the name that a tree would call them. None is read. */
export async function firmwareIn(directory: string): Promise<Record<string, string>> {
  const names = await namesBelow(directory, []);
  return Object.fromEntries(names.map((name) => [name, join(directory, name)]));
}

/** Follows links, which distributions use freely there, but not round a loop. */
async function namesBelow(directory: string, above: readonly string[]): Promise<string[]> {
  const real = await realpath(directory);
  if (above.includes(real)) return [];
  const entries = await readdir(directory, { withFileTypes: true }).catch(() => []);
  const found = await Promise.all(
    entries.map(async (entry) => {
      const path = join(directory, entry.name);
      const target = entry.isSymbolicLink() ? await stat(path).catch(() => undefined) : entry;
      if (!target?.isDirectory()) return target?.isFile() ? [entry.name] : [];
      return (await namesBelow(path, [...above, real])).map((name) => `${entry.name}/${name}`);
    }),
  );
  return found.flat();
}
