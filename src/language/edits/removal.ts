import type { Block, Statement } from '../../dts/syntax';
import type { DtNode } from '../../dts/tree';
import type { Span, TextEdit } from '../../source/span';
import type { Draft } from './draft';
import { removalOf } from './layout';
import { EditRefusal } from './refusal';

const encloses = (outer: Span, inner: Span) =>
  outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;

/** A `&label { … }` block that holds nothing else, not even a comment, goes with its one statement. */
function withEmptiedBlock(draft: Draft, { at }: Statement, around: readonly Block[]): Span {
  const block = around.find((block) => block.reference && block.labels.length === 0 && encloses(block.bodyAt, at));
  if (!block || !draft.owns(block)) return at;
  const rest = draft.text.slice(block.bodyAt.start, at.start) + draft.text.slice(at.end, block.bodyAt.end);
  return /^\{[\s>+]*\}$/.test(rest) ? block.at : at;
}

/** Takes statements out of the user's file; `parent` is the node that they are written in. */
export function removals(draft: Draft, statements: readonly Statement[], parent: DtNode): TextEdit[] {
  const outermost = statements.filter(
    (inner) => !statements.some((outer) => outer !== inner && encloses(outer.at, inner.at)),
  );
  const spans = outermost.map((statement) => removalOf(draft.text, withEmptiedBlock(draft, statement, parent.blocks)));
  let taken = 0;
  return spans
    .toSorted((a, b) => a.start - b.start)
    .map(({ file, start, end }) => ({ file, start: Math.max(start, taken), end: (taken = end), text: '' }));
}

export function refuseInOverlay(draft: Draft, what: string): void {
  if (!draft.isOverlay) return;
  throw new EditRefusal(`An overlay cannot delete ${what}, which the tree under it defines. Change that file instead.`);
}
