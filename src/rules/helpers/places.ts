// The statements that take part in a finding.
import type { PropertyStatement } from '../../dts/syntax';
import type { DtNode } from '../../dts/tree';
import { stringsOf } from '../../dts/values';
import { nameOf } from '../../pru/parts';
import type { Finding } from '../../source/finding';
import type { Origin } from '../../source/span';

export interface Mark {
  readonly at: Origin;
  /** A few words, shown where this is not the main place. */
  readonly message: string;
  /** A circumstance, such as a `status`, is news only if written after one of the unconditional marks, or after all. */
  readonly only?: 'if-later' | 'if-last';
}

/** The mark written last is the main place, and the others are related. */
export function placed(first: Mark, ...others: readonly (Mark | readonly Mark[])[]): Pick<Finding, 'at' | 'related'> {
  const all = [first, ...others.flat()];
  const orders = all.flatMap(({ at, only }) => (only ? [] : [at.order])).sort((a, b) => a - b);
  const after = { 'if-later': orders[0] ?? 0, 'if-last': orders.at(-1) ?? 0 };
  const distinct = new Map<string, Mark>();
  for (const mark of all) {
    const key = `${mark.at.file}:${mark.at.start}`;
    if (!distinct.has(key) && (!mark.only || mark.at.order > after[mark.only])) distinct.set(key, mark);
  }
  const marks = [...distinct.values()].sort((a, b) => a.at.order - b.at.order);
  const main = marks.pop() ?? first;
  return { at: main.at, related: marks.map(({ at, message }) => ({ at, message })) };
}

/** One mark or more for each item of a group. */
export function placedAll<Item>(
  items: readonly [Item, ...Item[]],
  markOf: (item: Item) => Mark,
  ...others: readonly (Mark | readonly Mark[])[]
): Pick<Finding, 'at' | 'related'> {
  return placed(markOf(items[0]), items.map(markOf), ...others);
}

export function saysOkay(status: PropertyStatement): boolean {
  const text = stringsOf(status)[0]?.text;
  return text === 'okay' || text === 'ok';
}

/** A node and its ancestors. */
export function lineOf(node: DtNode): DtNode[] {
  const line: DtNode[] = [];
  for (let current: DtNode | undefined = node; current; current = current.parent) line.push(current);
  return line;
}

/** The statements that turn on a node, or one above it, that had been off. */
export function enablers(node: DtNode): Mark[] {
  return lineOf(node).flatMap((each) => {
    const status = each.properties.get('status');
    const wasOff = status?.overridden.some((earlier) => !saysOkay(earlier));
    const at = status ? wasOff && status.valueAt : propertyDeletion(each, 'status');
    return at ? [{ at, message: `${nameOf(each)} is enabled here`, only: each === node ? 'if-later' : 'if-last' }] : [];
  });
}

/** The value of a property, if the node has it. */
export function valueMark(node: DtNode, name: string, message: string): Mark[] {
  const property = node.properties.get(name);
  return property ? [{ at: property.valueAt, message }] : [];
}

/** The same, where the value was changed after the node first had one. */
export function changedMark(node: DtNode, name: string, message: string): Mark[] {
  return node.properties.get(name)?.overridden.length ? valueMark(node, name, message) : [];
}

export const nodeMark = (node: DtNode): Mark => ({ at: node.at, message: `${nameOf(node)} is defined here` });

function propertyDeletion(node: DtNode, name: string): Origin | undefined {
  return node.deletions.findLast((deletion) => deletion.kind === 'delete-property' && deletion.name === name)?.at;
}

/** The statements that delete these properties or children of a node; children are named without unit address. */
export function deletionMarks(node: DtNode, ...names: string[]): Mark[] {
  return node.deletions.flatMap(({ name, at }) => {
    const [deleted = ''] = name.split('@');
    return names.includes(deleted) ? [{ at, message: `${deleted} is deleted here` }] : [];
  });
}
