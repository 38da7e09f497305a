import type { AppliedBinding, BindingInfo, PropertyShape } from '../bindings/shape';
import { blockAround, blockNamedAt } from '../language/locate';
import { isBuiltIn } from '../source/built-in-path';

import type { Analysis } from './analysis';

export interface PropertyRow extends Pick<PropertyShape, 'name' | 'type' | 'required' | 'description'> {
  readonly present: boolean;
}

export interface NodeBindings {
  readonly path: string;
  readonly bindings: readonly AppliedBinding[];
  /** What the node's own bindings name: the required first, then what the node has, then the rest. */
  readonly properties: readonly PropertyRow[];
}

export function bindingsOfNode({ tree, bindings: library }: Analysis, path: string): NodeBindings | undefined {
  const node = tree.byPath.get(path);
  if (!node) return undefined;
  const bindings = library.bindingsFor(tree, node);
  const nearest = bindings.find(({ reason }) => reason === 'compatible') ?? bindings[0];
  const properties = [...library.shapeOf(tree, node).properties.values()]
    .map((shape) => ({ ...shape, present: node.properties.has(shape.name) }))
    .filter(
      ({ general, binding, present, description }) => !general && (present || (description && binding === nearest?.id)),
    )
    .map(({ name, type, required, description, present }) => ({ name, type, required, description, present }))
    .filter(({ name }) => name !== 'phandle')
    .sort((a, b) => Number(b.required) - Number(a.required) || Number(b.present) - Number(a.present));
  return { path, bindings, properties };
}

/** The path of the innermost node that is written around `offset`. */
export function nodeAround(analysis: Analysis, file: string, offset: number): string | undefined {
  return (blockNamedAt(analysis, file, offset) ?? blockAround(analysis, file, offset))?.node.path;
}

/** The bindings in force that came with Prudent, or that `isOwn` says are the user's. */
export function editableBindings({ bindings }: Analysis, isOwn: (path: string) => boolean): BindingInfo[] {
  return [...bindings.catalog.bindings.values()]
    .filter(({ path }) => isBuiltIn(path) || isOwn(path))
    .map(({ id, title, path }) => ({ id, title, path }))
    .sort((a, b) => Number(isBuiltIn(a.path)) - Number(isBuiltIn(b.path)) || a.title.localeCompare(b.title));
}
