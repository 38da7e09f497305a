import { tidy } from '../../dts/tidy';
import type { SourceFile } from '../../source/source-file';
import type { TextEdit } from '../../source/span';
import { isCode, scan, type Lexeme } from '../scan';
import { gapsOf, type Gap } from './gaps';
import { columnAfter, indentTo } from './indent';
import { Layout } from './layout';

/** Moves the later lines of a comment along with its first. */
function movedComment(comment: string, from: string, to: string): string {
  const [first = '', ...rest] = comment.split('\n');
  const starred = rest.every((line) => /^\s*\*/.test(line));
  const moved = rest.map((line) => {
    if (starred) return `${to} ${line.trimStart()}`;
    return line.trim() && line.startsWith(from) ? to + line.slice(from.length) : line;
  });
  return [first, ...moved].join('\n');
}

function textOf(lexeme: Lexeme, written: string, indent: string | undefined): string {
  const { kind, text } = lexeme;
  if (kind !== 'comment' || /\\[ \t]*\n/.test(text)) return text;
  const trimmed = text
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n');
  return indent === undefined ? trimmed : movedComment(trimmed, written.slice(written.lastIndexOf('\n') + 1), indent);
}

function indentOf(lexeme: Lexeme, { starts }: Gap, layout: Layout): string {
  if (starts === 'top-level') layout.startTopLevel();
  if (starts === 'statement') layout.startStatement();
  return indentTo(layout.columnFor(lexeme));
}

/**
 * The edits that put a file in the kernel's style. They change white space only, and straighten pasted quotes. `keepLines` keeps every lexeme on its
 * line, for source whose bytes depend on `__LINE__`.
 */
export function formatEdits(file: SourceFile, { keepLines = file.text.includes('__LINE__') } = {}): TextEdit[] {
  // The marks of a pasted mail or diff would be lost with the indentation.
  if (tidy(file).changes.some(({ kind }) => kind === 'mail')) return [];
  const source = file.text;
  const lexemes = scan(file);
  const gaps = gapsOf(source, lexemes, keepLines);
  const layout = new Layout();
  const edits: TextEdit[] = [];
  const replace = (start: number, end: number, text: string) => {
    if (text !== source.slice(start, end)) edits.push({ file: file.path, start, end, text });
  };

  let [end, column, lineIndent] = [0, 0, 0];
  for (const [index, lexeme] of lexemes.entries()) {
    const gap = gaps[index];
    // dtc lets a string run over lines, so all that follows an open one may be its content.
    if (!gap || lexeme.open) return edits;
    const space = gap.space ?? indentOf(lexeme, gap, layout);
    const lead = '\n'.repeat(gap.breaks) + space;
    const text = textOf(lexeme, source.slice(end, lexeme.start), gap.space === undefined ? space : undefined);
    replace(end, lexeme.start, lead);
    replace(lexeme.start, lexeme.end, text);

    if (gap.breaks > 0) lineIndent = columnAfter(space);
    column = columnAfter(lead + text, column);
    end = lexeme.end;
    const [next, nextGap] = [lexemes[index + 1], gaps[index + 1]];
    const followed = next && nextGap?.breaks === 0 && (isCode(next) || gaps[index + 2]?.breaks === 0);
    const nextColumn = followed ? columnAfter(nextGap.space ?? '', column) : undefined;
    layout.pass(lexeme, { lineIndent, nextColumn, inParentheses: gap.inParentheses });
  }
  if (end > 0 && !/\\\s*$/.test(lexemes.at(-1)?.text ?? '')) replace(end, source.length, '\n');
  return edits;
}
