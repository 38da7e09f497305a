// The text of a list as entries and the gaps between them, so that an entry can move and take its comments along.
import { columnAfter } from '../format/indent';
import { COMMENT, LEAD, MOST_COLUMNS } from './layout';

/** `gaps[0]` runs from the start of the statement's line to the first entry, and the last to the end of its line. */
export interface ListText {
  readonly entries: readonly string[];
  readonly gaps: readonly string[];
  /** The lead of a further line. */
  readonly continuation: string;
}

interface Gap {
  readonly written: string;
  /** Without the comments below. */
  bare: string;
  /** Of the entry before: in the middle of its line, and at the end. */
  after: string;
  trailing: string;
  /** Of the entry after: on lines of their own, and on its line. */
  above: string[];
  before: string;
}

const COMMENTS = new RegExp(String.raw`[ \t]*(?:${COMMENT})(?:[ \t]*(?:${COMMENT}))*`, 'g');
const OWN_LINE = new RegExp(String.raw`\n${LEAD}$`);
const FIRST_BREAK = /[ \t]*(?=\n|$)/;
/** The opening of the next entry, and the space before it. */
const OPENING = /([ \t]*)(<[ \t]*)?$/;

function parseGap(written: string, first: boolean, last: boolean): Gap {
  const gap: Gap = { written, bare: '', after: '', trailing: '', above: [], before: '' };
  let copied = 0;
  for (const { 0: comment, index } of written.matchAll(COMMENTS)) {
    gap.bare += written.slice(copied, index);
    copied = index + comment.length;
    const rest = written.slice(copied);
    const endsLine = /^[ \t]*\n/.test(rest) || (last && rest.trim() === '');
    const onFirstLine = !gap.bare.includes('\n');
    if (!first && endsLine && (onFirstLine || (last && gap.bare.includes(';')))) gap.trailing += comment;
    else if (!first && onFirstLine && !endsLine && (/[,;]/.test(rest) || !gap.bare.includes(','))) gap.after += comment;
    else if (!last && endsLine && OWN_LINE.test(gap.bare)) {
      gap.above.push(comment.trim());
      gap.bare = gap.bare.replace(OWN_LINE, '');
    } else if (!last && !endsLine && (!first || gap.bare.includes('='))) {
      gap.before += `${comment.trim()} `;
      gap.bare += /^[ \t]*/.exec(comment)?.[0] ?? '';
      copied += rest.search(/[^ \t]|$/);
    } else gap.bare += comment;
  }
  gap.bare += written.slice(copied);
  return gap;
}

/** Whether only punctuation and comments stand between the entries: no directive, label or empty macro. */
export function isPlain({ gaps }: ListText): boolean {
  return gaps.slice(1, -1).every((gap) => /^[\s<>,+]*$/.test(gap.replace(COMMENTS, '')));
}

function broken(bare: string, continuation: string): string {
  if (bare.includes('\n')) return bare;
  return bare.replace(OPENING, (_, __, opening = '') => `\n${continuation}${opening}`);
}

/** A gap's punctuation with the comments of the entry before it and of the entry after it. */
function dress(shape: string, previous: Gap | undefined, next: Gap | undefined, continuation: string): string {
  const { after = '', trailing = '' } = previous ?? {};
  const { above = [], before = '' } = next ?? {};
  const needsBreak = above.length > 0 || (trailing !== '' && !shape.includes(';'));
  let gap = needsBreak ? broken(shape, continuation) : shape;
  const lastBreak = gap.lastIndexOf('\n');
  if (above.length > 0) {
    const lead = gap.slice(lastBreak).replace(/<[ \t]*$/, '');
    gap = gap.slice(0, lastBreak) + above.map((comment) => lead + comment).join('') + gap.slice(lastBreak);
  }
  if (trailing) gap = gap.replace(FIRST_BREAK, () => trailing);
  if (before) gap = gap.replace(OPENING, (_, space: string, opening = '') => space + before + opening);
  return after + gap;
}

/** The gap whose punctuation and line break go before slot `slot`; unset for a new entry. */
function shapeFor(gaps: readonly Gap[], wanted: readonly (number | string)[], slot: number): Gap | undefined {
  const count = gaps.length - 1;
  if (slot === 0) return gaps[0];
  if (slot === wanted.length) return gaps[count];
  if (wanted.length === count) return gaps[slot];
  const [previous, entry] = [wanted[slot - 1], wanted[slot]];
  if (typeof entry !== 'number' || entry === 0) return undefined;
  // A line whose first entry is removed still starts a line.
  const skipped = typeof previous === 'number' ? gaps.slice(previous + 1, entry) : [];
  return skipped.find(({ bare }) => bare.includes('\n')) ?? gaps[entry];
}

/** A list with one entry on each line goes on so; any other fills its last line. */
function newShape(gaps: readonly Gap[], separator: string, room: number, continuation: string): string {
  const between = gaps.slice(1, -1).map(({ bare }) => bare);
  const inline = between.findLast((bare) => !bare.includes('\n'));
  const shape = inline ?? between.at(-1)?.replace(/\n[^]*\n/, '\n') ?? separator;
  return shape.length > room ? broken(shape, continuation) : shape;
}

/** The text for `wanted`: old entries by index, and new ones. `separator` joins them where the list shows no way. */
export function rearranged(list: ListText, wanted: readonly (number | string)[], separator: string): string {
  const { continuation } = list;
  const gaps = list.gaps.map((gap, index) => parseGap(gap, index === 0, index === list.entries.length));
  const origins = [-1, ...wanted, list.entries.length];
  let text = '';
  for (let slot = 0; slot <= wanted.length; slot++) {
    const [from, to] = [origins[slot], origins[slot + 1]];
    const previous = typeof from === 'number' && slot > 0 ? gaps[from + 1] : undefined;
    const next = typeof to === 'number' && slot < wanted.length ? gaps[to] : undefined;
    const entry = typeof to === 'number' ? (list.entries[to] ?? '') : (to ?? '');
    const shape = shapeFor(gaps, wanted, slot);
    if (shape && typeof from === 'number' && to === from + 1 && shape === gaps[to]) text += shape.written;
    else {
      const room = MOST_COLUMNS - columnAfter(text) - entry.length - 2;
      text += dress(shape?.bare ?? newShape(gaps, separator, room, continuation), previous, next, continuation);
    }
    text += entry;
  }
  return text;
}
