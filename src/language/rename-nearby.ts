// A label in a shared file also belongs to the other boards that include it, and to their overlays.
import { basename, dirname, join } from 'pathe';
import type { FileStore } from '../source/file-store';
import type { SourceFile } from '../source/source-file';
import type { TextEdit } from '../source/span';
import type { Known } from './known';
import { labelMentionsIn } from './names';
import { renamableAt, renameEdits, type Refusal, type Renamable } from './rename';

function includedNames({ text }: SourceFile): string[] {
  return [...text.matchAll(/^[ \t]*(?:#[ \t]*include|\/include\/)[ \t]*["<]([^">\n]+)/gm)].map(([, name = '']) =>
    basename(name),
  );
}

/** The files that are compiled together with one of `paths`, and the overlays that are named after such a board. */
function builtWith(paths: readonly string[], files: readonly SourceFile[]): Set<SourceFile> {
  const includes = new Map(files.map((file) => [basename(file.path), includedNames(file)]));
  const names = new Set(paths.map((path) => basename(path)));
  for (const name of names) {
    for (const [includer, included] of includes) if (included.includes(name)) names.add(includer);
  }
  for (const name of names) for (const included of includes.get(name) ?? []) names.add(included);
  const stems = [...names].filter((name) => name.endsWith('.dts')).map((name) => basename(name, '.dts'));
  const isOverlay = (name: string) => name.endsWith('.dtso') && stems.some((stem) => name.startsWith(stem));
  return new Set(files.filter(({ path }) => names.has(basename(path)) || isOverlay(basename(path))));
}

/** Adds the label's uses in the `nearby` files, or refuses if one of those could mean another label of that name. */
function withNearby(known: Known, label: Renamable, nearby: readonly SourceFile[]): Renamable | Refusal {
  const outside = nearby.filter(({ path }) => !known.sources.has(path));
  const mentions = labelMentionsIn(outside, label.name);
  const rivals = mentions.filter(({ role }) => role === 'label').map(({ file }) => file);
  const ours = builtWith([known.request.board, ...label.homes], nearby);
  const theirs = builtWith(rivals, nearby);
  // An overlay that is named after no board may be for any.
  const related = outside.filter((file) => ours.has(file) || (file.path.endsWith('.dtso') && !theirs.has(file)));
  const usesIn = (file: SourceFile) => mentions.filter((mention) => mention.file === file.path);

  const doubtful = related.find((file) => usesIn(file).length > 0 && (theirs.has(file) || !ours.has(file)));
  if (doubtful && rivals[0] !== undefined) {
    const [user, rival] = [basename(doubtful.path), basename(rivals[0])];
    return { refusal: `${user} also uses ${label.name}, and could mean this one or the one in ${rival}.` };
  }
  const files = related.filter((file) => ours.has(file) || usesIn(file).length > 0);
  return { ...label, mentions: [...label.mentions, ...files.flatMap(usesIn)], files: [...label.files, ...files] };
}

async function sourcesIn(directory: string, files: FileStore): Promise<SourceFile[]> {
  const entries = (await files.host.list(directory)) ?? [];
  const paths = entries.filter(({ name }) => /\.dts[io]?$/.test(name)).map(({ name }) => join(directory, name));
  return (await Promise.all(paths.map((path) => files.load(path)))).filter((file) => file !== undefined);
}

/** The label at `offset`, with its uses in this board and in the others of the same folders. */
export async function labelToRename(
  known: Known,
  file: SourceFile,
  offset: number,
  files: FileStore,
): Promise<Renamable | Refusal> {
  const label = renamableAt(known, file, offset);
  if ('refusal' in label) return label;
  const directories = new Set([known.request.board, ...label.homes].map((path) => dirname(path)));
  const nearby = await Promise.all([...directories].map((directory) => sourcesIn(directory, files)));
  return withNearby(known, label, nearby.flat());
}

export async function rename(
  known: Known,
  file: SourceFile,
  offset: number,
  newName: string,
  files: FileStore,
): Promise<TextEdit[] | Refusal> {
  const label = await labelToRename(known, file, offset, files);
  return 'refusal' in label ? label : renameEdits(known, label, newName);
}
