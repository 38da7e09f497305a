import type { Finding } from '../../source/finding';
import { hex, listOf } from '../../source/words';
import type { Literal } from '../schema';

/** A finding as far as one cause decides it. */
export type Remark = Pick<Finding, 'rule' | 'message' | 'at' | 'hint' | 'fixes' | 'related' | 'property'>;

const MOST_LISTED = 10;
const LONGEST_TEXT = 80;
const LONGEST_HINT = 320;

export function literalText(value: Literal): string {
  if (typeof value === 'string')
    return JSON.stringify(value.length > LONGEST_TEXT ? `${value.slice(0, LONGEST_TEXT)}…` : value);
  return typeof value === 'number' && value > 255 && Number.isSafeInteger(value) && value % 100 !== 0
    ? hex(value)
    : String(value);
}

/** "a, b or c", cut short if there are many. */
export function someOf(items: readonly string[], conjunction: 'and' | 'or' = 'or'): string {
  if (items.length <= MOST_LISTED + 1) return listOf(items, conjunction);
  return listOf([...items.slice(0, MOST_LISTED), `${items.length - MOST_LISTED} others`], conjunction);
}

/** " with this compatible", where a rule holds only under a condition. */
export function conditionText(given: readonly string[] = []): string {
  const names = [...new Set(given)].map((name) => (name === '$nodename' ? 'node name' : name));
  if (names.includes('compatible')) return ' with this compatible';
  return names.length === 0 ? '' : ` given this node’s ${listOf(names.slice(0, 3))}`;
}

export function didYouMean(names: readonly string[]): string | undefined {
  return names.length > 0 ? `Did you mean ${listOf(names, 'or')}?` : undefined;
}

/** The start of a binding's description, as whole sentences on one line. */
export function briefly(description: string | undefined): string | undefined {
  const text = description?.replace(/\s+/g, ' ').trim();
  if (!text) return undefined;
  const start = text.split(/(?<=[a-z\d)`"]{2}[.!?]) (?=[A-Z`])/, 2).join(' ');
  if (start.length > LONGEST_HINT) return `${start.slice(0, start.lastIndexOf(' ', LONGEST_HINT))} …`;
  return start.replace(/^[a-z](?=[a-z]* )/, (first) => first.toUpperCase()).replace(/[^.!?]$/, '$&.');
}

export function sentences(...parts: readonly (string | undefined)[]): string | undefined {
  return parts.filter(Boolean).join(' ') || undefined;
}
