// Lists that go by position beside another: firmware names and mux values beside cores, names beside interrupts.
import type { DtNode } from '../../../dts/tree';
import { cellsOf, stringsOf } from '../../../dts/values';
import type { Change } from '../../../source/change';

export interface AlignedList {
  readonly node: string;
  readonly name: string;
  readonly length: number;
}

export const indices = (count: number, first = 0): number[] =>
  Array.from({ length: Math.max(0, count - first) }, (_, index) => first + index);

export function stringList(node: DtNode, name: string): AlignedList {
  return { node: node.path, name, length: stringsOf(node.properties.get(name)).length };
}

export function cellList(node: DtNode, name: string): AlignedList {
  return { node: node.path, name, length: cellsOf(node.properties.get(name)).length };
}

export function withEntries({ node, name }: AlignedList, entries: readonly (number | string)[]): Change {
  return { kind: 'set-entries', node, name, width: 1, entries };
}

/** Sets entries by position. Where the list ends before one, `filler` gives those in between. */
export function withItems(
  list: AlignedList,
  items: ReadonlyMap<number, string>,
  filler: (index: number) => string,
): Change[] {
  const { node, name, length } = list;
  const changed = [...items].flatMap(([index, text]): Change[] =>
    index < length ? [{ kind: 'set-item', node, name, index, text }] : [],
  );
  const added = indices(Math.max(...items.keys()) + 1, length).map((index) => items.get(index) ?? filler(index));
  return added.length > 0 ? [...changed, withEntries(list, [...indices(length), ...added])] : changed;
}

/**
 * Follows a leading list of `count` entries into a new `order` of its old indices, where `count` itself is a new entry.
 * A list that was complete stays so; one that was short is filled only as far as its last entry must go.
 */
export function following(
  list: AlignedList,
  count: number,
  order: readonly number[],
  filler: (index: number) => string,
): Change[] {
  if (list.length === 0) return [];
  const needed = list.length >= count ? order.length : order.findLastIndex((index) => index < list.length) + 1;
  const entries = order.slice(0, needed).map((index) => (index < list.length ? index : filler(index)));
  const surplus = indices(list.length, count).filter((index) => !order.includes(index));
  return [withEntries(list, [...entries, ...surplus])];
}
