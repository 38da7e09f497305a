import type { DtNode } from '../../dts/tree';
import { referenceTo } from '../../dts/values';
import type { NewNode } from '../../source/change';
import type { Check, Draft } from './draft';
import { atTopLevel, placesFor } from './placement';
import { nodePrinter } from './print';
import { EditRefusal } from './refusal';
import { refuseInOverlay, removals } from './removal';

export function childPath(parent: string, name: string): string {
  return `${parent === '/' ? '' : parent}/${name}`;
}

function labelsIn({ label, children = [] }: NewNode): string[] {
  return [...(label ? [label] : []), ...children.flatMap(labelsIn)];
}

export function addNode(draft: Draft, parent: string, node: NewNode): void {
  const path = childPath(parent, node.name);
  const { byPath, byLabel } = draft.compiled.tree;
  if (byPath.has(path)) throw new EditRefusal(`The tree already has a node ${path}.`);
  const taken = labelsIn(node).find((label) => byLabel.has(label));
  if (taken) throw new EditRefusal(`The label ${taken} is already in use.`);

  const places = placesFor(draft, draft.node(parent), { kind: 'node', name: node.name, print: nodePrinter(node) });
  if (!draft.adopt(places, (tree) => tree.byPath.has(path))) throw draft.refusal(`add ${path}`);
}

function withDescendants(node: DtNode): DtNode[] {
  return [node, ...node.children.flatMap(withDescendants)];
}

export function deleteNode(draft: Draft, path: string): void {
  const node = draft.node(path);
  const { parent } = node;
  if (!parent) throw new EditRefusal('The root node cannot be deleted.');
  const gone: Check = (tree) => !tree.byPath.has(path) && tree.byPath.has(parent.path);
  const blocks = withDescendants(node).flatMap((inner) => inner.blocks);
  if (blocks.every((block) => draft.owns(block)) && draft.adopt([removals(draft, blocks, parent)], gone)) return;

  refuseInOverlay(draft, path);
  const deletion = atTopLevel(draft, () => `/delete-node/ ${referenceTo(node)};`);
  if (!draft.adopt(deletion, gone)) throw draft.refusal(`delete ${path}`);
}
