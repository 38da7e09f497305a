// Finds what the tree holds at a place in the text.
import type { Block, Statement } from '../dts/syntax';
import type { DtNode } from '../dts/tree';
import { touches, type Span } from '../source/span';
import { statementsIn } from './history';
import type { Known } from './known';

export interface OpenBlock {
  readonly node: DtNode;
  /** Unset among a fragment's loose properties. */
  readonly block?: Block;
}

function blocksWhere({ tree }: Known, test: (block: Block) => boolean): Required<OpenBlock>[] {
  return tree.nodes.flatMap((node) => node.blocks.filter(test).map((block) => ({ node, block })));
}

function encloses({ bodyAt, partial }: Block, file: string, offset: number, known: Known): boolean {
  if (bodyAt.file !== file || bodyAt.macro || offset <= bodyAt.start) return false;
  // A block that is cut short ends at its last word, and the cursor may be further on.
  return offset < bodyAt.end || (partial && !textAt({ file, start: bodyAt.end, end: offset }, known).includes(';'));
}

/** The innermost block around an offset. For a file included inside a node, that may be the including one. */
export function blockAround(known: Known, file: string, offset: number, seen: string[] = []): OpenBlock | undefined {
  const [innermost] = blocksWhere(known, (block) => encloses(block, file, offset, known)).sort(
    (a, b) => b.block.bodyAt.start - a.block.bodyAt.start,
  );
  if (innermost || seen.includes(file)) return innermost;
  const loose = known.tree.nodes.find(
    ({ blocks, guessedParent, at }) => guessedParent && blocks.length === 0 && at.file === file,
  );
  if (loose) return { node: loose };
  const inclusion = known.inclusions.find(({ path }) => path === file);
  return inclusion && blockAround(known, inclusion.at.file, inclusion.at.start, [...seen, file]);
}

export function blockNamedAt(known: Known, file: string, offset: number): Required<OpenBlock> | undefined {
  return blocksWhere(known, ({ nameAt }) => touches(nameAt, file, offset))[0];
}

/** The property or deletion at an offset, with its node. */
export function statementAt(
  known: Known,
  file: string,
  offset: number,
): { node: DtNode; statement: Statement } | undefined {
  const isThere = (statement: Statement) => statement.kind !== 'block' && touches(statement.at, file, offset);
  for (const node of known.tree.nodes) {
    const statement = statementsIn(node).findLast(isThere);
    if (statement) return { node, statement };
  }
  return undefined;
}

export function spanOf({ file, start, end }: Span): Span {
  return { file, start, end };
}

export function distinctSpans(spans: readonly Span[]): Span[] {
  return [...new Map(spans.map((span) => [`${span.start} ${span.file}`, spanOf(span)])).values()];
}

/** `k3-am64-main.dtsi:120`. */
export function placeText({ file, start }: Span, { sources }: Pick<Known, 'sources'>): string {
  return `${file.slice(file.lastIndexOf('/') + 1)}:${sources.get(file)?.positionAt(start).line ?? 1}`;
}

export function textAt({ file, start, end }: Span, { sources }: Pick<Known, 'sources'>): string {
  return sources.get(file)?.text.slice(start, end) ?? '';
}
