import type { ReviewedFile } from '../../../review/result';

/** One side of a diff as the editor shows it. Lines count from 1. */
export interface Side {
  readonly text: string;
  /** What the gutter says for a line of `text`. */
  label(shown: number): string;
  /** The line of `text` that a line of the file is; 0 if the hunks do not show it. */
  shownLine(line: number): number;
}

/** The whole file where it is known, and otherwise its hunks with a mark for what lies between. */
export function sideOf({ texts, hunks }: ReviewedFile, side: 'before' | 'after'): Side {
  if (texts) return { text: texts[side], label: String, shownLine: (line) => line };
  const rows = hunks.flatMap(({ lines }, index) => [
    ...(index > 0 ? [{ text: '⋯', number: undefined }] : []),
    ...lines
      .filter(({ kind }) => kind !== (side === 'before' ? 'added' : 'removed'))
      .map(({ kind, text, oldLine, newLine }) => ({
        text: kind === 'gap' ? '⋯' : text,
        number: side === 'before' ? oldLine : newLine,
      })),
  ]);
  return {
    text: rows.map(({ text }) => text).join('\n'),
    label: (shown) => String(rows[shown - 1]?.number ?? ''),
    shownLine: (line) => rows.findIndex(({ number }) => number === line) + 1,
  };
}
