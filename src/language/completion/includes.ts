import { dirname, join } from 'pathe';
import type { IncludeRoot } from '../../dts/compiled';
import { BUILT_IN_INCLUDES } from '../../dts/reading';
import { builtInFiles } from '../../source/built-in';
import { isBuiltIn } from '../../source/built-in-path';
import type { DirectoryEntry, FileHost } from '../../source/file-store';
import { memoryHost } from '../../source/memory-host';
import type { Known } from '../known';
import type { IncludeCursor } from './cursor';
import { literal, type Suggestion } from './suggestion';

const builtInHost = memoryHost(new Map([...builtInFiles].map(([path, { content }]) => [path, content])));

async function entriesUnder(
  { directory, prefix = '' }: IncludeRoot,
  folder: string,
  host: FileHost,
): Promise<readonly DirectoryEntry[]> {
  const lister = isBuiltIn(directory) ? builtInHost : host;
  if (folder.startsWith(prefix))
    return (await lister.list(join(directory, folder.slice(prefix.length)).replace(/(?<=.)\/$/, ''))) ?? [];
  const leadsHere = prefix.startsWith(folder) && (await lister.list(directory)) !== undefined;
  return leadsHere ? [{ name: prefix.slice(folder.length).split('/')[0] ?? '', isDirectory: true }] : [];
}

function suggestionFor({ name, isDirectory }: DirectoryEntry, { closer, rest }: IncludeCursor): Suggestion {
  if (isDirectory) return { kind: 'folder', label: `${name}/`, continues: true };
  return { kind: 'file', label: name, snippet: literal(name) + (rest.startsWith(closer) ? '' : closer) };
}

/** The files and folders that an include in `file` could name, in the order that they are searched. */
export async function includesFor(
  cursor: IncludeCursor,
  file: string,
  known: Known,
  host: FileHost,
): Promise<Suggestion[]> {
  const beside = cursor.closer === '"' ? [{ directory: dirname(file) }] : [];
  const roots = [...beside, ...(known.request.includeRoots ?? []), ...BUILT_IN_INCLUDES];
  const entries = await Promise.all(roots.map((root) => entriesUnder(root, cursor.folder, host)));
  return entries
    .flatMap((found) => found.toSorted((a, b) => a.name.localeCompare(b.name)))
    .filter(({ name, isDirectory }) => !name.startsWith('.') && (isDirectory || /\.(?:dtsi?|h)$/.test(name)))
    .filter(({ name }) => join(dirname(file), cursor.folder, name) !== file)
    .map((entry) => suggestionFor(entry, cursor));
}
