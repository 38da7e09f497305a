import type { BindingLibrary } from '../bindings/library';
import type { NodeShape, PropertyShape } from '../bindings/shape';

import type { DtNode } from '../dts/tree';
import { treeOf } from './compile-text';
import type { Known } from './known';

const commonShapes = new WeakMap<BindingLibrary, NodeShape>();

/** What any node may come to hold. No binding selects a node that is still empty, so this asks about a bare consumer. */
function commonShape(bindings: BindingLibrary): NodeShape {
  let shape = commonShapes.get(bindings);
  if (!shape) {
    const tree = treeOf('/ { consumer { ti,prus; }; };');
    shape = bindings.shapeOf(tree, tree.root.children[0] ?? tree.root);
    commonShapes.set(bindings, shape);
  }
  return shape;
}

const optional = (shape: PropertyShape): PropertyShape => ({ ...shape, required: false, general: true });

/** What the node's bindings say of a property, with the common explanation where they give none. */
export function propertyShape(
  { bindings, tree }: Known,
  node: DtNode | undefined,
  name: string,
): PropertyShape | undefined {
  const own = node && bindings.shapeOf(tree, node).property(name);
  const common = commonShape(bindings).property(name);
  if (!own || !common) return own ?? (common && optional(common));
  const anyItem = own.anyItem.values.length === 0 && name === 'status' ? common.anyItem : own.anyItem;
  return { ...own, anyItem, type: own.type ?? common.type, description: own.description ?? common.description };
}

/** Those that a binding allows on any node, whether or not it lists them. */
const IMPLICIT = ['status', 'pinctrl-names', 'pinctrl-0'];

/** Every property that the node may hold, the most specific binding's first. */
export function allowedProperties(known: Known, node: DtNode): PropertyShape[] {
  const shape = known.bindings.shapeOf(known.tree, node);
  const common = shape.closed ? [] : commonShape(known.bindings).properties.keys();
  const parent = shape.properties.has('interrupts') ? ['interrupt-parent'] : [];
  const names = new Set([...shape.properties.keys(), ...parent, ...common, ...IMPLICIT]);
  // The two ways to give interrupts meet one requirement.
  const isMet = (name: string) =>
    name === 'interrupts-extended' || (name === 'interrupts' && node.properties.has('interrupts-extended'));
  return [...names]
    .flatMap((name) => propertyShape(known, node, name) ?? [])
    .map((found) => (isMet(found.name) ? optional(found) : found));
}
