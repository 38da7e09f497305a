import type { Inclusion, MacroInfo } from '../dts/compiled';
import type { DtNode } from '../dts/tree';
import type { SourceFile } from '../source/source-file';
import { touches, type Span } from '../source/span';
import type { Known } from './known';
import { blockNamedAt, statementAt } from './locate';
import { macroOf, mentionAt } from './names';

/** The named thing under the cursor. */
export type Subject = { readonly at: Span } & (
  | { readonly kind: 'include'; readonly inclusion: Inclusion }
  | { readonly kind: 'macro'; readonly macro: MacroInfo }
  | { readonly kind: 'label'; readonly name: string; readonly node?: DtNode }
  | { readonly kind: 'node'; readonly node: DtNode }
  | { readonly kind: 'property'; readonly name: string; readonly node: DtNode }
);

export function subjectAt(known: Known, file: SourceFile, offset: number): Subject | undefined {
  const isHere = ({ at }: { at: Span }) => touches(at, file.path, offset);
  const inclusion = known.inclusions.find(isHere);
  if (inclusion) return { kind: 'include', inclusion, at: inclusion.at };

  const mention = mentionAt(file, offset);
  const macro = mention && macroOf(known, mention);
  if (mention && macro) return { kind: 'macro', macro, at: mention };
  if (mention && mention.role !== 'word') {
    return { kind: 'label', name: mention.name, node: known.tree.byLabel.get(mention.name), at: mention };
  }

  const reference = known.tree.references.find((written) => !written.at.macro && isHere(written));
  if (reference?.target) return { kind: 'node', node: reference.target, at: reference.at };
  const open = blockNamedAt(known, file.path, offset);
  if (open) return { kind: 'node', node: open.node, at: open.block.nameAt };

  const { node, statement } = statementAt(known, file.path, offset) ?? {};
  if (!node || (statement?.kind !== 'property' && statement?.kind !== 'delete-property')) return undefined;
  const at = statement.kind === 'property' ? statement.nameAt : statement.at;
  return isHere({ at }) ? { kind: 'property', name: statement.name, node, at } : undefined;
}
