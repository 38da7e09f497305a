import { LIMITS, refuseAbove } from '../limits';
import type { Hunk, HunkLine, Whitespace } from './patch';
import { INTERRUPTION } from './quotation';

export const HUNK_HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@ ?(.*)/;
/** A signature, or the footer of a list or an archive. */
const FOOTER = /^(-- ?$|_{10}|-{10})/;
const SNIP = /^[[<(]? ?(\.\.\.+|…|snip|cut) ?[\]>)]?\s*$/i;
/** Mailers wrap at 72 columns or so; a shorter line was not cut. */
const WRAP_COLUMN = 60;
const USUAL_CONTEXT = 3;

/** How the white space of a file's hunks survived, from the lines after their `@@`. */
export function whitespaceOf(bodies: readonly (readonly string[])[]): Whitespace {
  const lines = bodies.flatMap((body) => body.slice(0, countedLength(body)));
  const keepsDepth = lines.some((line) => /^[-+ ]?(\t|[ \u00a0]{2})/.test(line));
  const unmarked = lines.some((line) => /^[^-+ \\\r]/.test(line) && !SNIP.test(line));
  if (!keepsDepth && (unmarked || lines.some((line) => /^[-+] [^ *]/.test(line)))) return 'lost';
  return unmarked || lines.some((line) => line.includes('\u00a0')) ? 'damaged' : 'intact';
}

/** Up to the last line that is surely the hunk's: what follows may be the rest of the mail. */
function countedLength(body: readonly string[]): number {
  const footer = body.findIndex((line) => FOOTER.test(line));
  return (footer < 0 ? body : body.slice(0, footer)).findLastIndex((line) => /^[-+]/.test(line)) + 1;
}

/** Reads a hunk from its `@@` line and all the lines up to the next header. */
export function readHunk(header: string, body: readonly string[], whitespace: Whitespace, quoted: boolean): Hunk {
  const [, oldStart = '1', oldCount = '1', newStart = '1', newCount = '1', heading = ''] =
    HUNK_HEADER.exec(header) ?? [];
  const range = { oldStart: +oldStart, oldCount: +oldCount, newStart: +newStart, newCount: +newCount };
  refuseAbove(LIMITS.lineNumber, Math.max(...Object.values(range)), 'lines in a file');
  const { lines, unended } = readLines(body, range, whitespace);
  const lacks = HUNK_HEADER.test(header) ? whatLacks(lines, range, whitespace, quoted) : 'changes';
  const kept = lacks === 'changes' ? lines : lines.filter(({ kind }) => kind !== 'gap');
  return { header, heading: heading.trim(), ...range, lines: kept, lacks, unended };
}

type Counts = Pick<Hunk, 'oldCount' | 'newCount'>;

function readLines(body: readonly string[], counts: Counts, whitespace: Whitespace) {
  const lines: HunkLine[] = [];
  const unended = { old: false, new: false };
  const marksLost = whitespace === 'lost' || body.some((line) => line.startsWith('\t'));
  let { oldCount, newCount } = counts;
  for (const raw of body) {
    const line = raw.replaceAll('\u00a0', ' ');
    const last = lines.at(-1);
    if (FOOTER.test(line)) break;
    if (line.startsWith('\\')) {
      unended.old ||= last?.kind !== 'added';
      unended.new ||= last?.kind !== 'removed';
      continue;
    }
    if (line === INTERRUPTION || (SNIP.test(line) && whitespace !== 'lost')) {
      if (last?.kind !== 'gap') lines.push({ kind: 'gap', text: '' });
      continue;
    }
    const kind = line.startsWith('+') ? 'added' : line.startsWith('-') ? 'removed' : 'context';
    // A patch edited by hand may hold more changes than its header counts.
    if (oldCount <= 0 && newCount <= 0 && (kind === 'context' || line.startsWith('---'))) break;
    const marked = /^[-+ ]/.test(line);
    if (!marked && line && !marksLost) {
      if (!last || !wasWrapped(last.text, line)) break;
      lines[lines.length - 1] = { kind: last.kind, text: `${last.text.trimEnd()} ${line}` };
      continue;
    }
    lines.push({ kind, text: marked ? line.slice(1) : line });
    if (kind !== 'added') oldCount--;
    if (kind !== 'removed') newCount--;
  }
  // Blank lines after a hunk that was cut short belong to the mail.
  if (oldCount !== 0 || newCount !== 0) while (lines.at(-1)?.kind === 'context' && !lines.at(-1)?.text) lines.pop();
  return { lines, unended };
}

function wasWrapped(previous: string, rest: string): boolean {
  return previous.replaceAll('\t', '        ').length + rest.search(/\s|$/) >= WRAP_COLUMN;
}

function whatLacks(lines: readonly HunkLine[], counts: Counts, whitespace: Whitespace, quoted: boolean): Hunk['lacks'] {
  const count = (wanted: HunkLine['kind']) => lines.filter(({ kind }) => kind === wanted).length;
  const [context, added, removed] = [count('context'), count('added'), count('removed')];
  // Without indentation, a YAML list's "- item" looks like a removal. The file will tell which it is.
  const doubtful = whitespace === 'lost' ? removed : 0;
  const surplus = counts.newCount - counts.oldCount - (added - removed);
  const overfull = context + removed >= counts.oldCount && context + added >= counts.newCount;
  if (overfull && whitespace !== 'lost') return undefined;
  if (surplus < 0 || surplus > doubtful || added + removed === 0) return 'changes';
  return quoted && whitespace !== 'lost' && counts.oldCount - context - removed > USUAL_CONTEXT ? 'changes' : 'context';
}
