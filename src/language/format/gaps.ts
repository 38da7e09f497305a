// Decides the white space before each lexeme, all but the indentation of a new line.
import { closingParentheses, endsStatement, headStart, isCode, readsAsDirective, type Lexeme } from '../scan';

export interface Gap {
  /** 0 on the same line, 1 on the next, 2 after a blank line. */
  readonly breaks: number;
  /** What stands directly before the lexeme. Unset asks for the indentation that its nesting gives. */
  readonly space?: string;
  readonly inParentheses: boolean;
  /** The lexeme begins a statement, whatever was left open before it. */
  readonly starts?: 'statement' | 'top-level';
}

/** One lexeme with the one before it. */
interface Pair {
  readonly before: Lexeme;
  readonly lexeme: Lexeme;
  readonly written: string;
}

const breaksIn = (space: string): number => space.split('\n').length - 1;
const isOneOf = ({ kind, text }: Lexeme, marks: string): boolean => kind === 'punctuation' && marks.includes(text);

function pairsOf(source: string, lexemes: readonly Lexeme[]): Pair[] {
  const nothing: Lexeme = { kind: 'directive', text: '', start: 0, end: 0, open: false };
  return lexemes.map((lexeme, index) => {
    const before = lexemes[index - 1] ?? nothing;
    return { before, lexeme, written: source.slice(before.end, lexeme.start) };
  });
}

/**
 * How free each gap is. Parentheses may hold a macro's arguments, where a space more or less changes what `#` and `##`
 * make, so only their indentation moves. Where they hold whole statements, nothing does.
 */
function parenthesised(lexemes: readonly Lexeme[]): ('indented' | 'fixed' | undefined)[] {
  const kinds = new Array<'indented' | 'fixed' | undefined>(lexemes.length);
  const closing = closingParentheses(lexemes);
  for (let index = 0; index < lexemes.length; index++) {
    const end = closing.get(index);
    if (end === undefined) continue;
    kinds.fill(lexemes.slice(index, end).some(endsStatement) ? 'fixed' : 'indented', index + 1, end + 1);
    index = end;
  }
  return kinds;
}

/** Marks the lexemes of values that span lines: these are often tables, with columns aligned by hand. */
function tabular(pairs: readonly Pair[]): boolean[] {
  const marks = new Array<boolean>(pairs.length).fill(false);
  let start: number | undefined;
  let spansLines = false;
  pairs.forEach(({ lexeme, written }, index) => {
    spansLines ||= written.includes('\n');
    if (lexeme.text === '=') [start, spansLines] = [index, false];
    if (start === undefined || !endsStatement(lexeme)) return;
    marks.fill(spansLines, start, index);
    start = undefined;
  });
  return marks;
}

/** The index of each node's first lexeme, with that of the first of the comments directly above it. */
function nodeStarts(pairs: readonly Pair[], lexemes: readonly Lexeme[]): Map<number, number> {
  const starts = new Map<number, number>();
  lexemes.forEach(({ text }, brace) => {
    if (text !== '{') return;
    const head = headStart(lexemes, brace);
    let first = head;
    for (let at = head - 1; lexemes[at]?.kind === 'comment' && breaksIn(pairs[at + 1]?.written ?? '') < 2; at--) {
      if (pairs[at]?.written.includes('\n')) first = at;
    }
    if (head < brace) starts.set(head, first);
  });
  return starts;
}

function spaceOnLine({ before, lexeme, written }: Pair, inTable: boolean): string {
  const kept = written.replace(/[^\t ]/g, ' ');
  if (lexeme.kind === 'comment') return kept || (isOneOf(before, '<[') ? '' : ' ');
  if (before.kind === 'comment') return kept;
  if (before.text === lexeme.text && lexeme.kind === 'punctuation') return kept && ' ';
  if (isOneOf(lexeme, ';,')) return '';
  if (isOneOf(lexeme, '={') || isOneOf(before, '=') || before.kind === 'label') return ' ';
  if (isOneOf(before, '<[') || isOneOf(lexeme, '>]')) return '';
  if (inTable && kept) return kept;
  const entryFollows = isOneOf(before, ',') && lexeme.kind !== 'word';
  return kept || entryFollows || before.kind === 'keyword' ? ' ' : '';
}

function joinsLine({ before, lexeme }: Pair): boolean {
  if (lexeme.text === ';') return before.text === '}';
  return lexeme.text === '{' && isCode(before) && !endsStatement(before);
}

export function gapsOf(source: string, lexemes: readonly Lexeme[], keepLines: boolean): Gap[] {
  const pairs = pairsOf(source, lexemes);
  const inside = parenthesised(lexemes);
  const inTable = tabular(pairs);
  const nodes = nodeStarts(pairs, lexemes);
  const nodeLeads = new Set(nodes.values());
  let lastCode: Lexeme | undefined;
  let lineHasCode = false;

  function breaksFor(pair: Pair, index: number): number {
    const { before, lexeme, written } = pair;
    const breaks = Math.min(2, breaksIn(written));
    if (index === 0 || joinsLine(pair)) return 0;
    if (breaks === 0 && (lexeme.text === ';' || readsAsDirective(source, lexeme.start))) return 0;
    if (lexeme.text === '}') return before.text === '{' || (!lineHasCode && breaks === 0) ? Math.min(1, breaks) : 1;
    if (nodeLeads.has(index) && lastCode?.text === ';') return 2;
    if (before.text === '{' && breaks > 0 && isCode(lexeme) && !nodeLeads.has(index)) return 1;
    const afterStatement = lineHasCode && lastCode !== undefined && isOneOf(lastCode, ';{');
    return afterStatement && isCode(lexeme) ? Math.max(1, breaks) : breaks;
  }

  function gapFor(pair: Pair, index: number): Gap {
    const { before, lexeme, written } = pair;
    const inParentheses = inside[index] !== undefined;
    const fixed = inside[index] === 'fixed' || before.kind === 'splice' || lexeme.kind === 'splice';
    const breaks = keepLines || fixed || inParentheses ? breaksIn(written) : breaksFor(pair, index);
    if (fixed || lexeme.kind === 'directive' || (inParentheses && breaks === 0) || headsRow(index)) {
      return { breaks, space: written.slice(written.lastIndexOf('\n') + 1), inParentheses };
    }
    if (breaks > 0 || index === 0) return { breaks, inParentheses, starts: inParentheses ? undefined : startAt(index) };
    const space =
      lexeme.text === '}' && before.text === '{' ? written && ' ' : spaceOnLine(pair, inTable[index] === true);
    return { breaks, space, inParentheses };
  }

  /** A comment that labels a row of a table stands wherever its author found room. */
  function headsRow(index: number): boolean {
    const opensLine = lexemes[index]?.kind === 'comment' && pairs[index]?.written.includes('\n') === true;
    return opensLine && inTable[index] === true && !pairs[index + 1]?.written.includes('\n');
  }

  function startAt(index: number): Gap['starts'] {
    const [lexeme, next] = lexemes.slice(index, index + 2);
    if (!nodes.has(index)) return lexeme?.kind === 'word' && next?.text === '=' ? 'statement' : undefined;
    return lexeme?.kind === 'reference' || lexeme?.text === '/' ? 'top-level' : 'statement';
  }

  return pairs.map((pair, index) => {
    const gap = gapFor(pair, index);
    lineHasCode = isCode(pair.lexeme) || (lineHasCode && gap.breaks === 0);
    if (pair.lexeme.kind !== 'comment') lastCode = pair.lexeme;
    return gap;
  });
}
