// A label in a shared file also belongs to the other boards that include it, and to their overlays.
import { basename } from 'pathe';
import type { SourceFile } from '../source/source-file';
import { listOf } from '../source/words';
import type { Known } from './known';
import { labelMentionsIn } from './names';
import type { Refusal, Renamable } from './rename';

function includedNames({ text }: SourceFile): string[] {
  return [...text.matchAll(/^[ \t]*(?:#[ \t]*include|\/include\/)[ \t]*["<]([^">\n]+)/gm)].map(([, name = '']) =>
    basename(name),
  );
}

/** The files that are compiled together with one of `homes`, and the overlays that are named after such a board. */
function builtWith(homes: readonly string[], board: string, files: readonly SourceFile[]): SourceFile[] {
  const includes = new Map(files.map((file) => [basename(file.path), includedNames(file)]));
  const names = new Set([board, ...homes].map((path) => basename(path)));
  for (const name of names)
    for (const [includer, included] of includes) if (included.includes(name)) names.add(includer);
  for (const name of names) for (const included of includes.get(name) ?? []) names.add(included);
  const stems = [...names].filter((name) => name.endsWith('.dts')).map((name) => basename(name, '.dts'));
  const isOnlyBoard = files.filter(({ path }) => path.endsWith('.dts')).length < 2;
  const isOverlay = (name: string) =>
    name.endsWith('.dtso') && (isOnlyBoard || stems.some((stem) => name.startsWith(stem)));
  return files.filter(({ path }) => names.has(basename(path)) || isOverlay(basename(path)));
}

/** Adds the label's uses in the `nearby` files, or refuses if those could also mean another label of that name. */
export function withNearby(known: Known, label: Renamable, nearby: readonly SourceFile[]): Renamable | Refusal {
  const isOutside = ({ path }: SourceFile) => !known.sources.has(path);
  const related = builtWith(label.homes, known.request.board, nearby).filter(isOutside);
  const uses = labelMentionsIn(related, label.name);
  const rival = labelMentionsIn(nearby.filter(isOutside), label.name).find(({ role }) => role === 'label');
  if (!rival || uses.length === 0)
    return { ...label, mentions: [...label.mentions, ...uses], files: [...label.files, ...related] };
  const users = [...new Set(uses.map(({ file }) => basename(file)))];
  const named = listOf(users.length > 3 ? [...users.slice(0, 2), `${users.length - 2} more files`] : users);
  return {
    refusal: `${label.name} is also used outside this board, in ${named}, and ${basename(rival.file)} defines a label of the same name.`,
  };
}
