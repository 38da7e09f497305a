// Splits one file as it is written, before the preprocessor: comments, directives and macro names all stay.
import { tidy } from '../dts/tidy';
import type { SourceFile } from '../source/source-file';

export type LexemeKind =
  | 'comment'
  | 'directive'
  | 'string'
  | 'character'
  | 'keyword'
  | 'label'
  | 'reference'
  | 'word'
  | 'splice'
  | 'punctuation';

export interface Lexeme {
  readonly kind: LexemeKind;
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** A string or comment that is never closed. */
  readonly open: boolean;
}

const DIRECTIVE_NAME =
  /#[ \t]*(?:(?:include(?:_next)?|import|define|undef|if|ifn?def|elif(?:n?def)?|else|endif|error|warning|pragma|line)\b|\d)/y;
const DIRECTIVE = /(?:\\[ \t]*\n|"(?:\\.|[^"\\\n])*"|\/\/.*(?<![\\ \t])|\/\*[^]*?(?:\*\/|$)|[^\n])+/y;
const SPACE = /\s*/y;

const COMMON: readonly (readonly [LexemeKind, RegExp])[] = [
  ['comment', /\/\*[^]*?(?:\*\/|$)|\/\/(?:\\[ \t]*\n|[^\n])*/y],
  ['string', /"(?:\\[^]|[^"\\\n])*"?/y],
  ['character', /'(?:\\[^\n][^'\n]{0,2}|[^'\n])'/y],
  ['keyword', /\/(?:dts-v1|plugin|memreserve|bits|delete-node|delete-property|omit-if-no-ref|include|incbin)\//y],
  ['reference', /&(?:[A-Za-z_]\w*|\{[\w,.+*#?@/-]*\}?)/y],
  ['label', /[A-Za-z_]\w*:/y],
  ['splice', /\\[ \t]*\n/y],
];
const ANYTHING = ['punctuation', /[^]/uy] as const;
// A comma is part of a name such as `ti,prus`, and a separator in a value.
const IN_NAMES = [...COMMON, ['word', /[\w,.+*#?@-]+/y] as const, ANYTHING];
const IN_VALUES = [...COMMON, ['word', /\w+/y] as const, ANYTHING];

function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

/** Whether the preprocessor would take the text at `offset` for a directive if it began a line. */
export function readsAsDirective(text: string, offset: number): boolean {
  return matchAt(DIRECTIVE_NAME, text, offset) !== undefined;
}

function isOpen(kind: LexemeKind, text: string): boolean {
  if (kind === 'string') return !/^"(?:\\[^]|[^"\\])*"$/.test(text);
  return kind === 'comment' && text.startsWith('/*') && (text.length < 4 || !text.endsWith('*/'));
}

function lexemeAt(source: string, start: number, patterns: typeof COMMON): Lexeme | undefined {
  for (const [kind, pattern] of patterns) {
    const text = matchAt(pattern, source, start);
    if (text) return { kind, text, start, end: start + text.length, open: isOpen(kind, text) };
  }
  return undefined;
}

export function scanText(source: string): Lexeme[] {
  const lexemes: Lexeme[] = [];
  let inValue = false;
  let startsLine = true;
  for (let offset = 0; ;) {
    const space = matchAt(SPACE, source, offset) ?? '';
    offset += space.length;
    startsLine ||= space.includes('\n');
    const directive: boolean = startsLine && readsAsDirective(source, offset);
    const lexeme = lexemeAt(source, offset, directive ? [['directive', DIRECTIVE]] : inValue ? IN_VALUES : IN_NAMES);
    if (!lexeme) return lexemes;
    lexemes.push(lexeme);
    offset = lexeme.end;
    startsLine &&= lexeme.kind === 'comment';
    if (lexeme.text === '=') inValue = true;
    else if (endsStatement(lexeme)) inValue = false;
  }
}

const scanned = new WeakMap<SourceFile, readonly Lexeme[]>();

/** The marks of a pasted mail count as white space. */
export function scan(file: SourceFile): readonly Lexeme[] {
  const lexemes = scanned.get(file) ?? scanText(tidy(file).file.text);
  scanned.set(file, lexemes);
  return lexemes;
}

export function endsStatement({ text }: Lexeme): boolean {
  return text === ';' || text === '{' || text === '}';
}

export function isCode({ kind }: Lexeme): boolean {
  return kind !== 'comment' && kind !== 'directive' && kind !== 'splice';
}

/** `ifdef` for `# ifdef X`. */
export function directiveName({ kind, text }: Lexeme): string | undefined {
  return kind === 'directive' ? /\w+/.exec(text)?.[0] : undefined;
}

/** For the index of each `(` that is closed, the index of its `)`. */
export function closingParentheses(lexemes: readonly Lexeme[]): Map<number, number> {
  const closing = new Map<number, number>();
  const opened: number[] = [];
  lexemes.forEach(({ text }, index) => {
    if (text === '(') opened.push(index);
    const opening = text === ')' ? opened.pop() : undefined;
    if (opening !== undefined) closing.set(opening, index);
  });
  return closing;
}

/** The index at which the labels and name before the `{` at `brace` begin. */
export function headStart(lexemes: readonly Lexeme[], brace: number): number {
  let start = brace;
  let parentheses = 0;
  for (let before = lexemes[start - 1]; before && isCode(before); before = lexemes[--start - 1]) {
    const joined = start === brace || parentheses > 0 || before.end === lexemes[start]?.start;
    const inName =
      parentheses > 0 || before.kind === 'word' || before.kind === 'reference' || '/)'.includes(before.text);
    const isPrefix = before.kind === 'label' || before.text === '/omit-if-no-ref/';
    if (endsStatement(before) || !((joined && inName) || isPrefix)) break;
    if (before.text === ')') parentheses++;
    if (before.text === '(') parentheses--;
  }
  return start;
}
