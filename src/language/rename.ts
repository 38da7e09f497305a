import { basename } from 'pathe';
import { isBuiltIn } from '../source/built-in-path';
import type { SourceFile } from '../source/source-file';
import { touches, type Origin, type Span, type TextEdit } from '../source/span';
import type { Known } from './known';
import { placeText, spanOf } from './locate';
import { labelMentionsIn, type Mention } from './names';
import { subjectAt } from './subject';

export interface Refusal {
  readonly refusal: string;
}

export interface Renamable {
  readonly name: string;
  readonly at: Span;
  /** The files that define it. */
  readonly homes: readonly string[];
  readonly mentions: readonly Span[];
  /** All that share labels with it, where the new name must be free. */
  readonly files: readonly SourceFile[];
}

/** Whether the label at `origin` is spelt out, there or in the body of the macro that it came from. */
function isSpelt(origin: Origin, mentions: readonly Mention[]): boolean {
  const definition = origin.macro?.definition;
  return mentions.some(
    ({ file, start, within }) =>
      touches(origin, file, start) || (within && definition && touches(within, definition.file, definition.start)),
  );
}

/** The label under the cursor, if all its uses in this board can be changed. */
export function renamableAt(known: Known, file: SourceFile, offset: number): Renamable | Refusal {
  const subject = subjectAt(known, file, offset);
  if (subject?.kind !== 'label') return { refusal: 'Only a label can be renamed.' };
  if (!known.sources.has(file.path)) return { refusal: 'This file is not part of the chosen board.' };
  const { name, node } = subject;
  const files = [...known.sources.values()];
  const mentions = labelMentionsIn(files, name);

  const builtIn = mentions.find((mention) => isBuiltIn(mention.file));
  if (builtIn)
    return { refusal: `${name} belongs to the built-in ${basename(builtIn.file)}, which cannot be changed.` };
  const made = [...(node?.labels ?? []), ...known.tree.references].find(
    (use) => use.name.split('/')[0] === name && !isSpelt(use.at, mentions),
  );
  if (made)
    return { refusal: `A macro puts ${name} together at ${placeText(made.at, known)}, so it cannot be renamed there.` };
  const homes = mentions.filter(({ role }) => role === 'label').map((label) => label.file);
  if (homes.length === 0)
    return { refusal: `${name} is defined outside these files, so renaming it would break the link.` };
  return { name, at: spanOf(subject.at), homes, mentions, files };
}

export function renameEdits(known: Known, { name, mentions, files }: Renamable, newName: string): TextEdit[] | Refusal {
  if (newName === name) return [];
  if (!/^[A-Za-z_]\w*$/.test(newName)) {
    return { refusal: 'A label holds only letters, digits and underscores, and does not start with a digit.' };
  }
  if (known.macros.has(newName)) return { refusal: `${newName} is a macro.` };
  const owner = known.tree.byLabel.get(newName);
  if (owner && !owner.placeholder) return { refusal: `${newName} already labels ${owner.path}.` };
  const [taken] = labelMentionsIn(files, newName);
  if (taken) return { refusal: `${newName} is already used in ${basename(taken.file)}.` };
  return mentions.map((mention) => ({ ...spanOf(mention), text: newName }));
}
