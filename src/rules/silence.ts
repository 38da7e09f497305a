// Silencing by flag, and by a comment such as `/* prudent-ignore pins/conflict: the boot loader picks one */`.
import type { Finding } from '../source/finding';
import type { RuleId } from '../source/rule-ids';
import type { SourceFile } from '../source/source-file';
import type { Span } from '../source/span';
import type { RuleInput } from './rule';

const KEYWORD = 'prudent-ignore';
const COMMENT = new RegExp(`(?:/\\*|//)\\s*${KEYWORD}((?:[ \\t,]+[a-z]+/[\\w-]*)+)`, 'g');

interface Silencer {
  readonly rules: readonly string[];
  /** The offsets that it covers. */
  readonly start: number;
  readonly end: number;
}

/** `pattern` is a rule id, or a family with or without its slash. */
export function namesRule(pattern: string, rule: RuleId): boolean {
  return rule === pattern || rule.startsWith(pattern.endsWith('/') ? pattern : `${pattern}/`);
}

export function withoutSilenced(findings: readonly Finding[], { silenced = [], sources }: RuleInput): Finding[] {
  const isSilencedAt = ({ file, start }: Span, rule: RuleId) =>
    silencersIn(sources.get(file)).some(
      (each) => each.start <= start && start <= each.end && each.rules.some((pattern) => namesRule(pattern, rule)),
    );
  return findings.filter(
    ({ rule, at, related = [] }) =>
      !silenced.some((pattern) => namesRule(pattern, rule)) &&
      !isSilencedAt(at, rule) &&
      !related.some((place) => isSilencedAt(place.at, rule)),
  );
}

const known = new WeakMap<SourceFile, Silencer[]>();

function silencersIn(file: SourceFile | undefined): Silencer[] {
  if (!file) return [];
  const silencers = known.get(file) ?? (file.text.includes(KEYWORD) ? findSilencers(file.text) : []);
  known.set(file, silencers);
  return silencers;
}

/** A comment covers its own line. Alone on that line, it also covers the next statement, up to its `;` or `{`. */
function findSilencers(text: string): Silencer[] {
  const after = (pattern: RegExp, from: number) => {
    pattern.lastIndex = from;
    return pattern.test(text) ? pattern.lastIndex : text.length + 1;
  };
  return [...text.matchAll(COMMENT)].map(({ 0: whole, 1: list = '', index }) => {
    const start = text.lastIndexOf('\n', index) + 1;
    const commentEnd = after(whole.startsWith('//') ? /\n/g : /\*\//g, index);
    const alone = text.slice(start, index).trim() === '';
    const end = alone ? after(STATEMENT, commentEnd) : after(/\n/g, index);
    return { rules: list.split(/[\s,]+/).filter(Boolean), start, end: end - 1 };
  });
}

/** Bounded, so that text with no end to its statement costs little. */
const STATEMENT = /(?:\/\/.*|\/\*[^]*?(?:\*\/|$)|"[^"\n]*"|&\{|[^;{]){0,20000}[^]?/y;

/** Goes on a line of its own, above the statement. */
export const silencingComment = (rule: RuleId): string => `/* ${KEYWORD} ${rule} */`;
