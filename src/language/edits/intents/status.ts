import { disablerOf } from '../../../dts/values';
import type { Change } from '../../../source/change';
import type { IntentContext } from './intent';
import { nodeAt } from './look-up';

/** Enables the nodes, and whatever above them would keep them from probing, outermost first. */
export function enabling(context: IntentContext, paths: readonly string[]): Change[] {
  const disabled = new Set<string>();
  for (const path of paths) {
    for (let node = disablerOf(nodeAt(context, path)); node; node = node.parent && disablerOf(node.parent)) {
      disabled.add(node.path);
    }
  }
  return [...disabled].sort().map((node) => ({ kind: 'set-property', node, name: 'status', value: '"okay"' }));
}

export function disabling(node: string): Change[] {
  return [{ kind: 'set-property', node, name: 'status', value: '"disabled"' }];
}
