import type { FileChange, Hunk } from '../input/patch';
import { HunkFinder, type Mismatch } from './find-hunk';
import { firstLine, numberLines, type PlacedHunk } from './placed';
import { repairAdded } from './repair';

interface HunkFailure {
  /** Counted from 1 in its file. */
  readonly hunk: number;
  readonly header: string;
  readonly reason: string;
}

export interface Application {
  readonly text: string;
  readonly hunks: readonly PlacedHunk[];
  /** The farthest that a hunk lay from where its header put it. */
  readonly offset: number;
  readonly loose: boolean;
  /** The hunks, counted from 1, that fit only without their outermost context. */
  readonly fuzzy: readonly number[];
  readonly failures: readonly HunkFailure[];
}

export function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}

export function applyHunks(text: string, change: FileChange): Application {
  const file = linesOf(text);
  const finder = new HunkFinder(file);
  const output: string[] = [];
  const hunks: PlacedHunk[] = [];
  const failures: HunkFailure[] = [];
  const fuzzy: number[] = [];
  let [copied, offset, farthest, loose] = [0, 0, 0, false];
  const copyUpTo = (end: number) => {
    while (copied < end) output.push(file[copied++] ?? '');
  };

  change.hunks.forEach((hunk, index) => {
    const fail = (reason: string) => void failures.push({ hunk: index + 1, header: hunk.header, reason });
    if (hunk.lacks === 'changes') return fail('the mail holds only part of it');
    const whole = finder.find(hunk, offset, copied);
    const found = 'lines' in whole ? whole : (finder.findFuzzily(hunk, copied) ?? whole);
    if (!('lines' in found)) return fail(explain(found, file));
    copyUpTo(found.start);
    const lines = repairAdded(change, found.lines, output);
    if (!lines) return fail('this copy has lost the indentation that YAML needs, so use the raw mail');
    const placed = numberLines(hunk.header, lines, found.start + 1, output.length + 1);
    for (const line of lines) if (line.kind !== 'removed') output.push(line.text);
    hunks.push(placed);
    copied = placed.oldEnd - 1;
    if (found.ignored !== undefined) fuzzy.push(index + 1);
    offset = found.start + 1 - (found.ignored ?? 0) - firstLine(hunk.oldStart, hunk.oldCount);
    if (Math.abs(offset) > Math.abs(farthest)) farthest = offset;
    loose ||= found.loose;
  });

  const unended = copied < file.length || hunks.length === 0 ? !text.endsWith('\n') : change.hunks.at(-1)?.unended?.new;
  copyUpTo(file.length);
  const result = output.join('\n') + (unended || output.length === 0 ? '' : '\n');
  return { text: result, hunks, offset: farthest, loose, fuzzy, failures };
}

/** The change that undoes this one. */
export function reversed(change: FileChange): FileChange {
  const opposite = { added: 'removed', removed: 'added', context: 'context', gap: 'gap' } as const;
  const reverse = (hunk: Hunk): Hunk => ({
    ...hunk,
    oldStart: hunk.newStart,
    oldCount: hunk.newCount,
    newStart: hunk.oldStart,
    newCount: hunk.oldCount,
    lines: hunk.lines.map(({ kind, text }) => ({ kind: opposite[kind], text })),
    unended: hunk.unended && { old: hunk.unended.new, new: hunk.unended.old },
  });
  return { ...change, hunks: change.hunks.map(reverse) };
}

function explain({ matched, index, expected }: Mismatch, file: readonly string[]): string {
  const show = (text: string) => `“${text.trim().replace(/\s+/g, ' ').slice(0, 100)}”`;
  const actual = file[index];
  if (!expected) return `it belongs at the end of the file, which goes on at line ${index + 1}`;
  if (matched <= 0) return `the file has no line ${show(expected)} where it could go`;
  if (actual === undefined) return `the file ends where the hunk expects ${show(expected)}`;
  return `line ${index + 1} reads ${show(actual)} where the hunk expects ${show(expected)}`;
}
