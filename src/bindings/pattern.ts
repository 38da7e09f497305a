import { linearMatcher, type Matcher } from './linear-matcher';

/** One unit of a Python pattern: an escape, a class, a group's opening, a quantifier or a character. */
const TOKEN =
  /\\(?:x[\da-f]{2}|u[\da-f]{4}|.)|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?#[^)]*\)|\(\?P=\w+\)|\((?:\?(?:P<\w+>|<?[=!]|[:>]))?|(?:[*+?]|\{\d*,\d*\}|\{\d+\})[?+]?|./gis;

const RESPELT: Readonly<Record<string, string>> = { '\\A': '^', '\\Z': '$', '(?>': '(?:' };

function toJavaScript(token: string): string {
  if (token.startsWith('(?#')) return '';
  if (token.startsWith('(?P=')) return `\\k<${token.slice(4, -1)}>`;
  if (token.startsWith('(?P<')) return token.replace('P', '');
  if (token.startsWith('[')) return token.replace(/^(\[\^?)\]/, '$1\\]');
  return RESPELT[token] ?? token.replace(/^\{,/, '{0,').replace(/^([*+?]|\{.*\})\+$/, '$1');
}

/** Whether backtracking could take more than a moment. It errs towards yes, which only costs some speed. */
function mayRunAway(tokens: readonly string[]): boolean {
  let ways = 1;
  let alternatives = 1;
  for (const [index, token] of tokens.entries()) {
    const repeats = /^[*+]|^\{.+\}/.test(token);
    if (repeats && tokens[index - 1] === ')') return true;
    if (repeats && !/^\{\d+\}/.test(token)) ways *= 32;
    else if (token.startsWith('?')) ways *= 2;
    else if (token === '|') alternatives++;
    else if (token === ')') [ways, alternatives] = [ways * alternatives, 1];
  }
  return ways > 100_000;
}

/** Throws a SyntaxError if `source` is no pattern, or one that cannot be matched in bounded time. */
export function compilePattern(source: string): Matcher {
  const [modes = '', flags = ''] = /^\(\?([ims]+)\)/.exec(source) ?? [];
  const tokens = (source.slice(modes.length).match(TOKEN) ?? []).map(toJavaScript).filter(Boolean);
  const native = new RegExp(tokens.join(''), flags);
  return mayRunAway(tokens) ? linearMatcher(tokens, flags) : native;
}

/** What every match starts with, as far as that is plain to see. */
export function fixedStartOf(source: string): string {
  return source.includes('|') ? '' : (/^\^([\w,#@-]+)(?![*?{])/.exec(source)?.[1] ?? '');
}

const MOST_KEPT = 20_000;
const matchers = new Map<string, Matcher>();

/** Searches as Python's `re.search` does. Compiles on the first text that starts the right way. */
export function patternOf(source: string): Matcher {
  let matcher = matchers.get(source);
  if (!matcher) {
    const start = fixedStartOf(source);
    let compiled: Matcher | undefined;
    matcher = { test: (text) => text.startsWith(start) && (compiled ??= compilePattern(source)).test(text) };
    if (matchers.size >= MOST_KEPT) matchers.clear();
    matchers.set(source, matcher);
  }
  return matcher;
}
