import { builtInBindings } from '../bindings/library';
import type { NodeShape, PropertyShape } from '../bindings/shape';
import type { DtNode } from '../dts/tree';
import { treeOf } from './compile-text';
import type { Known } from './known';

/** Those that a binding allows on any node, whether or not it lists them. */
const IMPLICIT = ['status', 'pinctrl-names', 'pinctrl-0'];
/** The length below which a description names a property rather than explains it. */
const TERSE = 80;

let common: NodeShape | undefined;

/** What any node may come to hold. No binding selects a node that is still empty, so this asks about a bare consumer. */
function commonShape(): NodeShape {
  if (!common) {
    const tree = treeOf('/ { consumer { ti,prus; }; };');
    common = builtInBindings().shapeOf(tree, tree.root.children[0] ?? tree.root);
  }
  return common;
}

export function isCommon(name: string): boolean {
  return commonShape().properties.has(name) || IMPLICIT.includes(name);
}

const optional = (shape: PropertyShape): PropertyShape => ({ ...shape, required: false, general: true });

/** A kernel's binding replaces ours, and often says much less. */
function explained({ name, description = '' }: PropertyShape, node: DtNode, { tree, model }: Known): string {
  if (description.length >= TERSE || model.kernel.interruptCells === 1) return description;
  const ours = builtInBindings().shapeOf(tree, node).property(name)?.description ?? '';
  return ours.length > description.length ? `${description}\n\n${ours}`.trim() : description;
}

/** What the node's bindings say of a property, with the common explanation where they give none. */
export function propertyShape(known: Known, node: DtNode | undefined, name: string): PropertyShape | undefined {
  const own = node && known.bindings.shapeOf(known.tree, node).property(name);
  const usual = commonShape().property(name);
  if (!own) return usual && optional(usual);
  return {
    ...own,
    type: own.type ?? usual?.type,
    description: explained(own, node, known) || usual?.description,
    anyItem: usual && name === 'status' && own.anyItem.values.length === 0 ? usual.anyItem : own.anyItem,
  };
}

/** Every property that the node may hold, the most specific binding's first. */
export function allowedProperties(known: Known, node: DtNode): PropertyShape[] {
  const shape = known.bindings.shapeOf(known.tree, node);
  const usual = shape.closed ? [] : commonShape().properties.keys();
  const parent = shape.properties.has('interrupts') ? ['interrupt-parent'] : [];
  // The two ways to give interrupts meet one requirement.
  const isMet = (name: string) =>
    name === 'interrupts-extended' || (name === 'interrupts' && node.properties.has('interrupts-extended'));
  return [...new Set([...shape.properties.keys(), ...parent, ...usual, ...IMPLICIT])]
    .flatMap((name) => propertyShape(known, node, name) ?? [])
    .map((found) => (isMet(found.name) ? optional(found) : found));
}
