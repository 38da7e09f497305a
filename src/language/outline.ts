import type { SourceFile } from '../source/source-file';
import { directiveName, endsStatement, headStart, isCode, scan, type Lexeme } from './scan';

interface Range {
  readonly start: number;
  readonly end: number;
}

/** A node, property or macro as one file writes it. */
export interface OutlineItem extends Range {
  readonly kind: 'node' | 'property' | 'macro';
  readonly name: string;
  readonly labels: readonly string[];
  readonly nameAt: Range;
  readonly children: readonly OutlineItem[];
}

interface OpenItem extends OutlineItem {
  end: number;
  readonly children: OutlineItem[];
}

/** Deeper nodes are listed beside their parents, since the editor walks an outline by recursion. */
const DEEPEST = 64;

function item(
  kind: OutlineItem['kind'],
  name: string,
  nameAt: Range,
  { start, end }: Range,
  labels: string[] = [],
): OpenItem {
  return { kind, name, labels, nameAt: { start: nameAt.start, end: nameAt.end }, start, end, children: [] };
}

function nodeItem(head: readonly Lexeme[], brace: Lexeme, fileEnd: number): OpenItem {
  const labels = head.filter(({ kind }) => kind === 'label').map(({ text }) => text.slice(0, -1));
  const name = head.filter(({ kind }) => kind !== 'label' && kind !== 'keyword');
  const nameAt = { start: (name[0] ?? brace).start, end: (name.at(-1) ?? brace).end };
  const whole = { start: (head[0] ?? brace).start, end: fileEnd };
  return item('node', name.map(({ text }) => text).join('') || '{', nameAt, whole, labels);
}

function propertyItem(statement: readonly Lexeme[], semicolon: Lexeme): OpenItem | undefined {
  const equals = statement.findIndex(({ text }) => text === '=');
  const [keyword, name] = [statement[0], statement.at(equals > 0 ? equals - 1 : -1)];
  if (name?.kind !== 'word' || keyword?.kind === 'keyword') return undefined;
  return item('property', name.text, name, { start: name.start, end: semicolon.end });
}

function macroItem(directive: Lexeme): OpenItem | undefined {
  const [lead, name] = /^#\s*define\s+(\w+)/.exec(directive.text) ?? [];
  if (!lead || !name) return undefined;
  const end = directive.start + lead.length;
  return item('macro', name, { start: end - name.length, end }, directive);
}

/** Needs only the text, so it serves any open file, whether or not the board includes it. */
export function outlineOf(file: SourceFile): OutlineItem[] {
  const lexemes = scan(file);
  const top: OutlineItem[] = [];
  const open: OpenItem[] = [];
  const add = (found: OutlineItem | undefined) =>
    found && (open[Math.min(open.length, DEEPEST) - 1]?.children ?? top).push(found);
  let statement: Lexeme[] = [];

  lexemes.forEach((lexeme, index) => {
    if (directiveName(lexeme) === 'define') add(macroItem(lexeme));
    else if (lexeme.text === '{') {
      const node = nodeItem(lexemes.slice(headStart(lexemes, index), index), lexeme, file.text.length);
      add(node);
      open.push(node);
    } else if (lexeme.text === '}') {
      const closed = open.pop();
      if (closed) closed.end = lexeme.end;
    } else if (lexeme.text === ';') add(propertyItem(statement, lexeme));

    if (endsStatement(lexeme)) statement = [];
    else if (isCode(lexeme)) statement.push(lexeme);
  });
  return top;
}
