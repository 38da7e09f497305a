export const TAB_WIDTH = 8;

/** The column, from 0, that `text` ends at when it starts at column `from`. */
export function columnAfter(text: string, from = 0): number {
  let column = from;
  for (const character of text) {
    if (character === '\n') column = 0;
    else column += character === '\t' ? TAB_WIDTH - (column % TAB_WIDTH) : 1;
  }
  return column;
}

/** The kernel's indentation: as many tabs as fit, then spaces. */
export function indentTo(column: number): string {
  return '\t'.repeat(Math.floor(column / TAB_WIDTH)) + ' '.repeat(column % TAB_WIDTH);
}

/** The indentation that puts a continued value under its first entry, given what precedes that: `\treg = `. */
export function continuationIndent(lead: string): string {
  return indentTo(columnAfter(lead));
}
