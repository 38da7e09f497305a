// Fixes that several rules offer.
import type { DtNode } from '../../dts/tree';
import { nameOf } from '../../pru/parts';
import type { Change } from '../../source/change';
import type { Fix } from '../../source/finding';
import { listOf } from '../../source/words';

export function setProperty(node: DtNode, name: string, value: string): Change {
  return { kind: 'set-property', node: node.path, name, value };
}

export function setItem(node: DtNode, name: string, index: number, text: string | number): Change {
  return { kind: 'set-item', node: node.path, name, index, text: String(text) };
}

/** Keeps, in this order, the entries of a list that `indexes` names, as far as the list has them. */
export function keepEntries(node: DtNode, name: string, length: number, indexes: readonly number[]): Change[] {
  const entries = indexes.filter((index) => index < length);
  const unchanged = entries.length === length && entries.every((entry, index) => entry === index);
  return unchanged ? [] : [{ kind: 'set-entries', node: node.path, name, width: 1, entries }];
}

export function enableFix(nodes: readonly DtNode[]): Fix {
  return {
    title: `Enable ${listOf(nodes.map(nameOf))}`,
    changes: nodes.map((node) => setProperty(node, 'status', '"okay"')),
  };
}

export function disableFix(node: DtNode): Fix {
  return { title: `Disable ${nameOf(node)}`, changes: [setProperty(node, 'status', '"disabled"')] };
}
