import type { Hunk, HunkLine } from '../input/patch';

/** A line of a hunk, with its numbers from 1 in the file before and after. */
export interface PlacedLine extends HunkLine {
  readonly oldLine?: number;
  readonly newLine?: number;
}

export interface PlacedHunk {
  readonly header: string;
  readonly lines: readonly PlacedLine[];
  /** How far the lines after this hunk have moved, and the first of them before the change. */
  readonly shift: number;
  readonly oldEnd: number;
}

export function numberLines(
  header: string,
  lines: readonly HunkLine[],
  oldStart: number,
  newStart: number,
): PlacedHunk {
  let [oldLine, newLine] = [oldStart, newStart];
  const numbered = lines.map(({ kind, text }) => ({
    kind,
    text,
    oldLine: kind === 'added' ? undefined : oldLine++,
    newLine: kind === 'removed' ? undefined : newLine++,
  }));
  return { header, lines: numbered, shift: newLine - oldLine, oldEnd: oldLine };
}

/** A side with no lines is numbered by the line before it. */
export function firstLine(start: number, count: number): number {
  return count === 0 ? start + 1 : Math.max(start, 1);
}

/** Where the hunks say that they go, for when there is no file to find them in. */
export function placeAsWritten(hunks: readonly Hunk[]): PlacedHunk[] {
  let [oldFree, newFree] = [1, 1];
  return hunks.map(({ header, lines, oldStart, oldCount, newStart, newCount }) => {
    const oldFirst = Math.max(oldFree, firstLine(oldStart, oldCount));
    const placed = numberLines(header, lines, oldFirst, Math.max(newFree, firstLine(newStart, newCount)));
    [oldFree, newFree] = [placed.oldEnd, placed.oldEnd + placed.shift];
    return placed;
  });
}

/** Where a line is after the change; unset if the change removes it. */
export function lineAfter(hunks: readonly PlacedHunk[], line: number): number | undefined {
  const index = hunks.findIndex(({ oldEnd }) => line < oldEnd);
  const inside = hunks[index]?.lines.find(({ oldLine }) => oldLine === line);
  return inside ? inside.newLine : line + ((index < 0 ? hunks.at(-1) : hunks[index - 1])?.shift ?? 0);
}

export function addedLines(hunks: readonly PlacedHunk[]): Set<number> {
  const added = hunks.flatMap(({ lines }) => lines.filter(({ kind }) => kind === 'added'));
  return new Set(added.flatMap(({ newLine }) => newLine ?? []));
}
