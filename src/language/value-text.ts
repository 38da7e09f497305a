import type { Cell, PropertyStatement, Reference, ValuePart } from '../dts/syntax';
import { hex } from '../source/words';
import type { Known } from './known';
import { textAt } from './locate';

const MOST_ITEMS = 256;

function referenceText({ name }: Reference): string {
  return name.includes('/') ? `&{${name}}` : `&${name}`;
}

/** A plain number keeps its spelling; what a macro or an expression makes is given in hexadecimal. */
function cellText(cell: Cell, known: Known): string {
  if (cell.reference) return referenceText(cell.reference);
  const written = textAt(cell.at, known);
  if (/^(0x[\da-f]+|\d+)$/i.test(written)) return written;
  const value = cell.wide ?? cell.value;
  return value < 10 ? String(value) : hex(value);
}

function joined<T>(items: readonly T[], text: (item: T) => string, separator: string): string {
  return [...items.slice(0, MOST_ITEMS).map(text), ...(items.length > MOST_ITEMS ? ['…'] : [])].join(separator);
}

function partText(part: ValuePart, known: Known): string {
  switch (part.kind) {
    case 'string':
      return JSON.stringify(part.text);
    case 'path':
      return part.reference.target ? JSON.stringify(part.reference.target.path) : referenceText(part.reference);
    case 'bytes':
      return `[${joined([...part.bytes.subarray(0, MOST_ITEMS + 1)], (byte) => byte.toString(16).padStart(2, '0'), ' ')}]`;
    case 'cells':
      return `${part.bits === 32 ? '' : `/bits/ ${part.bits} `}<${joined(part.cells, (cell) => cellText(cell, known), ' ')}>`;
  }
}

/** A value with its macros and expressions worked out, on one line. */
export function valueText({ parts, broken, valueAt }: PropertyStatement, known: Known): string {
  if (broken) return textAt(valueAt, known).replace(/\s+/g, ' ');
  return joined(parts, (part) => partText(part, known), ', ');
}
