import type { AppliedBinding, BindingInfo, PropertyShape } from '../../../bindings/shape';
import { blockAround, blockNamedAt } from '../../../language/locate';
import { isBuiltIn } from '../../../source/built-in-path';
import { draftBinding } from '../../binding-check';
import type { WorkspaceView } from '../view';

export interface PropertyRow extends Pick<PropertyShape, 'name' | 'type' | 'required' | 'description'> {
  readonly present: boolean;
}

export interface NodeBindings {
  readonly path: string;
  readonly bindings: readonly AppliedBinding[];
  /** What the node's own bindings name: the required first, then what the node has, then the rest. */
  readonly properties: readonly PropertyRow[];
}

/** Unset if the tree has no such node. */
export function applied({ analysis }: WorkspaceView, path: string): AppliedBinding[] | undefined {
  const node = analysis?.tree.byPath.get(path);
  return analysis && node && analysis.bindings.bindingsFor(analysis.tree, node);
}

export function ofNode({ analysis }: WorkspaceView, path: string | undefined): NodeBindings | undefined {
  const node = path === undefined ? undefined : analysis?.tree.byPath.get(path);
  if (!analysis || !node) return undefined;
  const { tree, bindings: library } = analysis;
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
  return { path: node.path, bindings, properties };
}

/** The path of the innermost node that is written around `offset`. */
export function around({ analysis }: WorkspaceView, file: string, offset: number): string | undefined {
  return analysis && (blockNamedAt(analysis, file, offset) ?? blockAround(analysis, file, offset))?.node.path;
}

/** The bindings in force that came with Prudent, or that are among the user's own files. */
export function editable({ analysis }: WorkspaceView, ownPaths: readonly string[]): BindingInfo[] | undefined {
  return (
    analysis &&
    [...analysis.bindings.catalog.bindings.values()]
      .filter(({ path }) => isBuiltIn(path) || ownPaths.includes(path))
      .map(({ id, title, path }) => ({ id, title, path }))
      .sort((a, b) => Number(isBuiltIn(a.path)) - Number(isBuiltIn(b.path)) || a.title.localeCompare(b.title))
  );
}

export function draft({ analysis }: WorkspaceView, path: string) {
  return analysis && draftBinding(analysis, path);
}
