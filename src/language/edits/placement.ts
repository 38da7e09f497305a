// The places where a new statement could go, best first. The draft keeps the first that takes effect.
import type { Block, Statement } from '../../dts/syntax';
import type { DtNode } from '../../dts/tree';
import { referenceTo } from '../../dts/values';
import type { TextEdit } from '../../source/span';
import type { Draft } from './draft';
import { emptyLine, endOfLineAfter, indentUnitOf, leadAt, lineStart, startsLine } from './layout';
import { blockPrinter, propertyPrinter, quoted, type Printer } from './print';

export interface Addition {
  /** dtc wants a block's properties before its nodes. Deletions count as what they delete. */
  readonly kind: 'property' | 'node';
  readonly name: string;
  readonly print: Printer;
}

const isProperty = ({ kind }: Statement) => kind === 'property' || kind === 'delete-property';
const isBlock = (statement: Statement): statement is Block => statement.kind === 'block';

function insertion(draft: Draft, offset: number, text: string): TextEdit {
  return { file: draft.file, start: offset, end: offset, text };
}

function after(draft: Draft, anchor: Statement, print: Printer, apart: boolean): TextEdit {
  const { text, file } = draft;
  const { at } = anchor;
  const lineEnd = endOfLineAfter(text, at.end);
  const lead = leadAt(text, at.start);
  const printed = print(lead, indentUnitOf(text));
  if (lineEnd === undefined) return insertion(draft, at.end, ` ${printed}`);
  const cutShort = anchor.kind === 'property' && !anchor.broken && text[at.end - 1] !== ';';
  const rest = (cutShort ? ';' : '') + text.slice(at.end, lineEnd);
  return { file, start: at.end, end: lineEnd, text: `${rest}${apart ? emptyLine(lead) : ''}\n${lead}${printed}` };
}

/** A last `status` stays last, as the kernel's style has it. */
function anchorIn(draft: Draft, { statements }: Block, { kind }: Addition): Statement | undefined {
  const own = statements.filter((statement) => draft.owns(statement) && (kind === 'node' || isProperty(statement)));
  const last = own.at(-1);
  return kind === 'property' && last?.kind === 'property' && last.name === 'status' ? (own.at(-2) ?? last) : last;
}

function firstIn(draft: Draft, { at, bodyAt, statements }: Block, { print }: Addition): TextEdit {
  const { text } = draft;
  const unit = indentUnitOf(text);
  const outer = leadAt(text, at.start);
  const child = statements.find((statement) => draft.owns(statement) && startsLine(text, statement.at.start));
  const lead = child ? leadAt(text, child.at.start) : outer + unit;
  const line = lead + print(lead, unit);
  const [inside, close] = [bodyAt.start + 1, bodyAt.end - 1];
  if (statements.length === 0 && text[close] === '}') {
    if (startsLine(text, close)) return insertion(draft, lineStart(text, close), `${line}\n`);
    const start = inside + text.slice(inside, close).trimEnd().length;
    return { file: draft.file, start, end: close, text: `\n${line}\n${outer}` };
  }
  const lineEnd = endOfLineAfter(text, inside);
  if (lineEnd === undefined) return insertion(draft, inside, ` ${print(lead, unit)}`);
  return insertion(draft, lineEnd, `\n${line}${child && isBlock(child) ? emptyLine(lead) : ''}`);
}

function* inBlock(draft: Draft, block: Block, addition: Addition): Generator<TextEdit> {
  const anchor = anchorIn(draft, block, addition);
  if (anchor) yield after(draft, anchor, addition.print, addition.kind === 'node');
  const mayLead = addition.kind === 'property' || !block.statements.some(isProperty);
  if (mayLead && draft.text[block.bodyAt.start] === '{') yield firstIn(draft, block, addition);
}

function ownTopLevel(draft: Draft): Statement[] {
  return draft.compiled.documents.at(-1)?.statements.filter((statement) => draft.owns(statement)) ?? [];
}

/** What the last block lacks, and those inside it, where the text was cut short. */
function closers(text: string, statement: Statement | undefined): string {
  if (!statement) return '';
  if (isBlock(statement) && text[statement.bodyAt.start] === '{') {
    const last = statement.statements.at(-1);
    const closed = text[statement.bodyAt.end - 1] === '}' && (last?.at.end ?? 0) < statement.bodyAt.end;
    if (!closed) return `${closers(text, last)}\n${leadAt(text, statement.at.start)}};`;
  }
  return text[statement.at.end - 1] === ';' ? '' : ';';
}

export function* atTopLevel(draft: Draft, print: Printer): Generator<TextEdit> {
  const { text } = draft;
  const unit = indentUnitOf(text);
  const last = ownTopLevel(draft).at(-1);
  const lead = last ? leadAt(text, last.at.start) : '';
  const missing = closers(text, last);
  const printed = print(lead, unit);
  if (last && missing) {
    // Going in before the cut leaves the fragment as it was pasted, with its gap still known as a gap.
    yield insertion(draft, lineStart(text, last.at.start), `${lead}${printed}${emptyLine(lead)}\n`);
    yield insertion(draft, last.at.end, `${missing}${emptyLine(lead)}\n${lead}${printed}`);
  } else if (last && lead) yield after(draft, last, print, true);
  const gap = text.trim() === '' || text.endsWith('\n\n') ? '' : text.endsWith('\n') ? '\n' : '\n\n';
  yield insertion(draft, text.length, `${gap}${print('', unit)}\n`);
  if (last && !lead) yield after(draft, last, print, true);
}

/** In an overlay written as `fragment@N` nodes, one more of them. */
function* asOverlayFragment(draft: Draft, node: DtNode, body: (head: string) => Printer): Generator<TextEdit> {
  const isFragment = (block: Block) => block.statements.some((inner) => isBlock(inner) && inner.name === '__overlay__');
  const siblings = ownTopLevel(draft).flatMap((root) => (isBlock(root) ? root.statements.filter(isBlock) : []));
  const last = siblings.findLast(isFragment);
  if (!last) return;
  let number = 0;
  for (const { name } of siblings) number = Math.max(number, Number(/^fragment@(\d+)$/.exec(name)?.[1] ?? -1) + 1);
  const target = node.labels[0]
    ? propertyPrinter('target', `<${referenceTo(node)}>`)
    : propertyPrinter('target-path', quoted(node.path));
  yield after(draft, last, blockPrinter(`fragment@${number}`, [target], [body('__overlay__')]), true);
}

export function* placesFor(draft: Draft, node: DtNode, addition: Addition): Generator<TextEdit> {
  const { kind, name, print } = addition;
  const block = node.blocks.findLast((candidate) => draft.owns(candidate));
  const taken = block?.statements.some((old) => old.kind === (kind === 'node' ? 'block' : kind) && old.name === name);
  if (block && !taken) yield* inBlock(draft, block, addition);
  // Properties pasted without a node around them.
  const loose = block || kind === 'node' ? undefined : [...node.properties.values()].findLast((old) => draft.owns(old));
  if (loose) yield after(draft, loose, print, false);

  const body = (head: string) =>
    kind === 'property' ? blockPrinter(head, [print], []) : blockPrinter(head, [], [print]);
  if (draft.isOverlay) yield* asOverlayFragment(draft, node, body);
  yield* atTopLevel(draft, body(node.parent || draft.isOverlay ? referenceTo(node) : '/'));
}
