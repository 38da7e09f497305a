import { mergedTree } from '../../analysis/language';
import type { WorkerContext } from '../worker/protocol';

export function tree({ analysis }: WorkerContext) {
  return analysis && mergedTree(analysis);
}

/** Unset if the tree has no such node. */
export function bindings({ analysis }: WorkerContext, path: string) {
  const node = analysis?.tree.byPath.get(path);
  return analysis && node && analysis.bindings.bindingsFor(analysis.tree, node);
}
