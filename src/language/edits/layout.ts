// How a file is laid out. A line's "lead" is its indentation, with the `> +` of a pasted mail.
import type { Span } from '../../source/span';
import { columnAfter, indentTo } from '../format/indent';

export const MOST_COLUMNS = 100;
export const COMMENT = String.raw`\/\*(?:[^*]|\*(?!\/))*\*\/|\/\/[^\n]*`;
export const LEAD = String.raw`[>+ \t\u00a0]*`;

const LEAD_AT = new RegExp(LEAD, 'y');
const REST_OF_LINE = new RegExp(String.raw`(?:[ \t\u00a0]|${COMMENT})*(?=\n|$)`, 'y');
const FIRST_NESTING = new RegExp(String.raw`^(${LEAD})[\w/&].*\{[ \t]*\n(?:${LEAD}\n)*\1([ \t\u00a0]+)\S`, 'm');

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

export function leadAt(text: string, offset: number): string {
  LEAD_AT.lastIndex = lineStart(text, offset);
  return LEAD_AT.exec(text)?.[0] ?? '';
}

export function startsLine(text: string, offset: number): boolean {
  return lineStart(text, offset) + leadAt(text, offset).length >= offset;
}

/** The end of the line, if only comments and space follow `offset` on it. */
export function endOfLineAfter(text: string, offset: number): number | undefined {
  REST_OF_LINE.lastIndex = offset;
  const rest = REST_OF_LINE.exec(text)?.[0];
  return rest === undefined ? undefined : offset + rest.length;
}

/** One step of the file's indentation; a tab where it shows none. */
export function indentUnitOf(text: string): string {
  return FIRST_NESTING.exec(text)?.[2] ?? '\t';
}

/** The lead that puts a continued value under its first entry, which follows `head`. */
export function continuationLead(lead: string, head: string, unit: string): string {
  const tabbed = unit === '\t' && (lead === '' || lead.endsWith('\t'));
  return lead + (tabbed ? indentTo(columnAfter(head)) : ' '.repeat(head.length));
}

export function emptyLine(lead: string): string {
  return `\n${lead.trimEnd()}`;
}

/** What to take out with a statement: where it stands alone, its lines with their comment, and a spare empty line. */
export function removalOf(text: string, at: Span): Span {
  const lineEnd = endOfLineAfter(text, at.end);
  if (lineEnd === undefined || !startsLine(text, at.start)) {
    const spaceAfter = text.slice(at.end).search(/[^ \t]|$/);
    const spaceBefore = lineEnd === undefined ? 0 : (/[ \t]*$/.exec(text.slice(0, at.start))?.[0].length ?? 0);
    return { file: at.file, start: at.start - spaceBefore, end: at.end + (lineEnd === undefined ? spaceAfter : 0) };
  }
  const start = lineStart(text, at.start);
  const end = Math.min(lineEnd + 1, text.length);
  const above = text.slice(lineStart(text, Math.max(start - 1, 0)), start).replace(new RegExp(`^${LEAD}`), '');
  const below = text.slice(end + leadAt(text, end).length).charAt(0);
  if (above === '\n' && ['\n', '}', ''].includes(below))
    return { file: at.file, start: lineStart(text, start - 1), end };
  const opensBody = start === 0 || above.trimEnd().endsWith('{');
  return { file: at.file, start, end: opensBody && below === '\n' ? text.indexOf('\n', end) + 1 : end };
}
