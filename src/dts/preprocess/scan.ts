import type { SourceFile } from '../../source/source-file';
import type { Span } from '../../source/span';
import { enforce } from '../limits';
import { parseMacro, type Macro } from './macro';
import { LITERAL, NAME, NUMBER } from './tokens';

export interface Directive {
  readonly kind: 'directive';
  readonly name: string;
  /** What follows the name, with continued lines joined. */
  readonly argument: string;
  readonly argumentAt: Span;
  readonly at: Span;
  /** For `#define`: the macro, or what is wrong with it. */
  readonly macro?: Macro | string;
}

/** The text between two directives, with every name in it that could be a macro. */
export interface Passage {
  readonly kind: 'passage';
  readonly start: number;
  readonly end: number;
  readonly names: readonly string[];
  readonly nameStarts: readonly number[];
}

export interface ScannedFile {
  readonly path: string;
  /** The file's text at the same offsets, with comments turned to spaces. */
  readonly text: string;
  readonly items: readonly (Directive | Passage)[];
  readonly unclosedComment?: Span;
}

const DIRECTIVE_NAMES =
  'define|undef|include(?:_next)?|if(?:n?def)?|elif(?:n?def)?|else|endif|error|warning|line|pragma';
// Any other word after the # is text, which is how `#address-cells` gets through.
const DIRECTIVE = new RegExp(
  String.raw`^[ \t\f\v]*(?<!\\\n[ \t]*)#[ \t]*(?:(${DIRECTIVE_NAMES})\b|(?=\d+[ \t]+"|$))`,
  'gm',
);
const COMMENT = new RegExp(String.raw`${LITERAL}|//[^\n]*(?:(?<=\\)\n[^\n]*)*|/\*[^]*?(?:\*/|$)`, 'g');
const WORD = new RegExp(`(${NAME})|${NUMBER}|${LITERAL}`, 'g');

const scanned = new WeakMap<SourceFile, ScannedFile>();

/** All that can be known of a file without knowing the macros in force. Kept for as long as the file is. */
export function scan(file: SourceFile): ScannedFile {
  let result = scanned.get(file);
  if (!result) {
    const { text, unclosedAt } = blankComments(file.text);
    const unclosedComment =
      unclosedAt === undefined ? undefined : { file: file.path, start: unclosedAt, end: unclosedAt + 2 };
    result = { path: file.path, text, items: itemsOf(text, file.path), unclosedComment };
    scanned.set(file, result);
  }
  return result;
}

export function blankComments(source: string): { text: string; unclosedAt?: number } {
  let unclosedAt: number | undefined;
  const text = source.replace(COMMENT, (found, offset: number) => {
    if (found[0] !== '/') return found;
    if (found[1] === '*' && (found.length < 4 || !found.endsWith('*/'))) unclosedAt = offset;
    return ' '.repeat(found.length);
  });
  // cpp continues a line even if blanks follow the backslash.
  return { text: text.replace(/\\([ \t]+)\n/g, '$1\\\n'), unclosedAt };
}

function itemsOf(text: string, file: string): (Directive | Passage)[] {
  const items: (Directive | Passage)[] = [];
  let passed = 0;
  DIRECTIVE.lastIndex = 0;
  for (let match = DIRECTIVE.exec(text); match; match = DIRECTIVE.exec(text)) {
    if (match.index > passed + 1) items.push(passageOf(text, passed, match.index));
    const start = DIRECTIVE.lastIndex;
    passed = endOfLogicalLine(text, start);
    const written = text.slice(start, passed).trimEnd();
    const argument = written.replaceAll('\\\n', '');
    const argumentAt = { file, start, end: start + written.length };
    const name = match[1] ?? 'line';
    const at = { file, start: text.indexOf('#', match.index), end: argumentAt.end };
    const macro = name === 'define' ? parseMacro(argument, argumentAt) : undefined;
    enforce('directives', items.push({ kind: 'directive', name, argument, argumentAt, at, macro }), at);
    DIRECTIVE.lastIndex = passed;
  }
  if (passed < text.length) items.push(passageOf(text, passed, text.length));
  return items;
}

function endOfLogicalLine(text: string, from: number): number {
  let end = text.indexOf('\n', from);
  while (end > 0 && text[end - 1] === '\\') end = text.indexOf('\n', end + 1);
  return end < 0 ? text.length : end;
}

function passageOf(text: string, start: number, end: number): Passage {
  const names: string[] = [];
  const nameStarts: number[] = [];
  const passage = text.slice(start, end);
  WORD.lastIndex = 0;
  for (let match = WORD.exec(passage); match; match = WORD.exec(passage)) {
    if (!match[1]) continue;
    names.push(match[1]);
    nameStarts.push(start + match.index);
  }
  return { kind: 'passage', start, end, names, nameStarts };
}
