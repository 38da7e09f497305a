import type { Cell, PropertyStatement, Reference, ValuePart } from '../../dts/syntax';
import type { NewNode } from '../../source/change';
import { hex } from '../../source/words';
import { columnAfter } from '../format/indent';
import { continuationLead, emptyLine, MOST_COLUMNS } from './layout';

/** Writes a statement that starts after `lead`, in a file that indents by `unit`. */
export type Printer = (lead: string, unit: string) => string;

const SIMPLE_PART = /"(?:\\.|[^"\\])*"|<[^<>]*>/g;

/** Fills lines with the parts of a value that is too long for one. */
function linesOf(value: string, column: number): string[] {
  const parts = value.match(SIMPLE_PART) ?? [];
  if (parts.join(', ') !== value) return value.split('\n');
  const lines: string[] = [];
  for (const part of parts) {
    const last = lines.at(-1);
    if (last !== undefined && column + last.length + part.length + 3 <= MOST_COLUMNS) {
      lines.splice(-1, 1, `${last}, ${part}`);
    } else lines.push(part);
  }
  return lines.map((line, index) => (index < lines.length - 1 ? `${line},` : line));
}

/** A value whose further lines stand under its first. */
export function printValue(name: string, value: string, lead: string, unit: string): string {
  const head = `${name} = `;
  const next = continuationLead(lead, head, unit);
  return linesOf(value, columnAfter(lead + head)).reduce(
    (text, line) => text + (line ? `\n${next}${line}` : emptyLine(lead)),
  );
}

export function propertyPrinter(name: string, value: string | true): Printer {
  return (lead, unit) => (value === true ? `${name};` : `${name} = ${printValue(name, value, lead, unit)};`);
}

export function blockPrinter(head: string, properties: readonly Printer[], children: readonly Printer[]): Printer {
  return (lead, unit) => {
    const line = (print: Printer) => `\n${lead}${unit}${print(lead + unit, unit)}`;
    const paragraphs = [properties.map(line).join(''), ...children.map(line)].filter(Boolean);
    return `${head} {${paragraphs.join(emptyLine(lead))}\n${lead}};`;
  };
}

export function nodePrinter({ name, label, properties, children = [] }: NewNode): Printer {
  return blockPrinter(
    label ? `${label}: ${name}` : name,
    Object.entries(properties).map(([property, value]) => propertyPrinter(property, value)),
    children.map(nodePrinter),
  );
}

const escaped = (code: number) => `\\x${code.toString(16).padStart(2, '0')}`;

export function quoted(text: string): string {
  const spell = (character: string) => (character < ' ' ? escaped(character.charCodeAt(0)) : character);
  return `"${[...text.replace(/["\\]/g, '\\$&')].map(spell).join('')}"`;
}

function spellReference({ name }: Reference): string {
  return name.includes('/') ? `&{${name}}` : `&${name}`;
}

export function spellCell({ value, wide, reference }: Cell): string {
  if (reference) return spellReference(reference);
  return (wide ?? value) < 256 ? String(wide ?? value) : hex(wide ?? value);
}

function spellPart(part: ValuePart): string {
  switch (part.kind) {
    case 'cells':
      return `${part.bits === 32 ? '' : `/bits/ ${part.bits} `}<${part.cells.map(spellCell).join(' ')}>`;
    case 'string':
      return part.bytes ? `"${Array.from(part.bytes, escaped).join('')}"` : quoted(part.text);
    case 'bytes':
      return `[${Array.from(part.bytes, (byte) => byte.toString(16).padStart(2, '0')).join(' ')}]`;
    case 'path':
      return spellReference(part.reference);
  }
}

/** A value with its macros and expressions worked out, and its references kept. */
export function spellValue({ parts }: PropertyStatement): string | true {
  return parts.length === 0 || parts.map(spellPart).join(', ');
}
