import type { Hunk, HunkLine } from '../input/patch';
import { LIMITS, refuseAbove } from '../limits';
import { firstLine } from './placed';

export interface Found {
  /** The index of the file's first line in the hunk. */
  readonly start: number;
  /** The hunk's lines, with the file's own text for those that it holds already. */
  readonly lines: readonly HunkLine[];
  /** White space had to be ignored. */
  readonly loose: boolean;
  /** Context at its start that had to be ignored, and is not among `lines`. Unset if all its context matched. */
  readonly ignored?: number;
}

/** The nearest that a hunk came to fitting. */
export interface Mismatch {
  readonly matched: number;
  readonly index: number;
  readonly expected: string;
}

/** Pipermail writes every "@" as " at ". */
const squash = (text: string) => text.replaceAll(' at ', '@').replace(/\s+/g, '');
const isChange = (line: HunkLine | undefined) => line !== undefined && line.kind !== 'context';

/** As many context lines at each end as `patch` will ignore. */
const MOST_FUZZ = 2;

/** Finds hunks anywhere in one file. */
export class HunkFinder {
  #squashed?: string[];
  #steps = 0;

  constructor(readonly file: readonly string[]) {}

  /** Looks from `lowest` on, nearest first to where the header and the `offset` of the hunk before put it. */
  find(hunk: Hunk, offset: number, lowest: number): Found | Mismatch {
    const expected = Math.min(firstLine(hunk.oldStart, hunk.oldCount) - 1 + offset, this.file.length);
    let best: Mismatch = { matched: -1, index: expected, expected: '' };
    for (const loose of hunk.lacks ? [true] : [false, true]) {
      for (const start of outwards(Math.max(expected, lowest), lowest, this.file.length)) {
        const result = loose ? this.#matchLoosely(hunk, start) : this.#matchExactly(hunk, start);
        if ('lines' in result) return result;
        if (result.matched > best.matched && loose) best = result;
      }
    }
    return best;
  }

  /** Without its outermost context. Stricter than `patch`: what is left must say something, and fit only one place. */
  findFuzzily(hunk: Hunk, lowest: number): Found | undefined {
    const [first, last] = [hunk.lines.findIndex(isChange), hunk.lines.findLastIndex(isChange)];
    const spare = (context: number, fuzz: number) => Math.min(fuzz, Math.max(context - 1, 0));
    for (let fuzz = 1; fuzz <= MOST_FUZZ; fuzz++) {
      const ignored = spare(first, fuzz);
      const lines = hunk.lines.slice(ignored, hunk.lines.length - spare(hunk.lines.length - 1 - last, fuzz));
      if (!lines.some(({ kind, text }) => kind !== 'added' && /\w/.test(text))) return undefined;
      // No line that is left may be taken for the rest of the mail.
      const inner = { ...hunk, lines, oldCount: Infinity };
      // By their ends, since a fit may start on any of the blank lines above it.
      const fits = new Map<number, Found>();
      for (let start = lowest; start <= this.file.length && fits.size < 2; start++) {
        const result = hunk.lacks ? this.#matchLoosely(inner, start) : this.#matchExactly(inner, start);
        if ('lines' in result) fits.set(start + result.lines.filter(({ kind }) => kind !== 'added').length, result);
      }
      const [only, another] = fits.values();
      if (only) return another ? undefined : { ...only, ignored };
    }
    return undefined;
  }

  #matchExactly(hunk: Hunk, start: number): Found | Mismatch {
    let index = start;
    for (const { kind, text } of hunk.lines) {
      this.#step();
      if (kind !== 'added' && this.file[index++] !== text) return { matched: 0, index, expected: text };
    }
    return this.#ending(hunk, index) ?? { start, lines: hunk.lines, loose: false };
  }

  #matchLoosely(hunk: Hunk, start: number): Found | Mismatch {
    const file = (this.#squashed ??= this.file.map(squash));
    const lines: HunkLine[] = [];
    const lastChange = hunk.lines.findLastIndex(isChange);
    let index = start;
    let matched = 0;
    const take = (kind: HunkLine['kind']) => lines.push({ kind, text: this.file[index++] ?? '' });
    const passBlanks = () => {
      while (file[index] === '' && this.#step()) take('context');
    };
    for (const [position, line] of hunk.lines.entries()) {
      this.#step();
      const wanted = squash(line.text);
      const next = file[index] === '' ? file[index + 1] : file[index];
      // A YAML list's item that lost its indentation reads as a change.
      const isListItem = hunk.lacks && wanted !== '' && next === `-${wanted}`;
      if (line.kind === 'added' && !isListItem) {
        if (hunk.lacks && !isChange(hunk.lines[position - 1]) && endsBlank(hunk.lines, position)) passBlanks();
        lines.push(line);
      } else if (wanted === '') {
        if (file[index] === '') take(line.kind);
      } else {
        if (matched > 0 || lines.length > 0) passBlanks();
        if (!isListItem && file[index] !== wanted) {
          // With lines lost, the hunk cannot tell where it ends and the rest of the mail begins.
          const mayBeMail = hunk.lacks && position > lastChange && !/[;{}]$/.test(wanted);
          if (mayBeMail && index - start + blanksBefore(file, start) >= hunk.oldCount) break;
          return { matched, index, expected: line.text };
        }
        take(isListItem ? 'context' : line.kind);
        matched++;
      }
    }
    return this.#ending(hunk, index) ?? { start, lines, loose: true };
  }

  /** A whole hunk with context before its change and none after it was at the end of its file. */
  #ending({ lines, lacks }: Hunk, index: number): Mismatch | undefined {
    const atEnd = !lacks && !isChange(lines[0]) && isChange(lines.at(-1));
    return atEnd && index < this.file.length ? { matched: lines.length, index, expected: '' } : undefined;
  }

  #step(): true {
    refuseAbove(LIMITS.searchSteps, ++this.#steps, 'comparisons of lines to find the hunks of one file');
    return true;
  }
}

function* outwards(middle: number, lowest: number, highest: number): Generator<number> {
  for (let distance = 0; middle + distance <= highest || middle - distance >= lowest; distance++) {
    if (middle + distance <= highest) yield middle + distance;
    if (distance > 0 && middle - distance >= lowest) yield middle - distance;
  }
}

/** Added lines that end with a blank one follow a blank one, in a file whose parts are set apart. */
function endsBlank(lines: readonly HunkLine[], from: number): boolean {
  let last = from;
  while (lines[last + 1]?.kind === 'added') last++;
  return lines[last]?.text.trim() === '';
}

function blanksBefore(file: readonly string[], index: number): number {
  return file[index - 1] !== '' ? 0 : file[index - 2] !== '' ? 1 : 2;
}
