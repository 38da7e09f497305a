import { coreListOf } from '../pru/consumers';
import type { Consumer, PruModel, Subsystem } from '../pru/model';
import { isLegacy } from '../pru/recognise';
import type { RuleContext, RuleInput } from './rule';

/** Whether the kernel in question has a driver for a subsystem as it is written. */
export function isSpoken({ dialect }: Subsystem, { kernel }: PruModel): boolean {
  return dialect === 'uio' ? kernel !== 'mainline' : isLegacy(dialect) === (kernel === 'ti-legacy');
}

/** Whether a consumer lists its cores under the name that the other generation of kernels reads. */
function isUnheard({ listProperty }: Consumer, { kernel }: PruModel): boolean {
  return listProperty !== undefined && listProperty !== coreListOf(kernel);
}

export function contextOf(input: RuleInput): RuleContext {
  const { tree, model } = input;
  const nodeAt = (path: string) => tree.byPath.get(path) ?? tree.root;
  const unheard = new Set(model.consumers.filter((each) => isUnheard(each, model)).map(({ path }) => path));
  const consumers = model.consumers
    .filter(({ enabled, path }) => enabled && !unheard.has(path))
    .map((consumer) => ({ ...consumer, node: nodeAt(consumer.path) }))
    .filter(({ node, listProperty = '' }) => !node.properties.get(listProperty)?.broken);
  const parts = model.subsystems.flatMap((subsystem) =>
    [...subsystem.cores, ...(subsystem.controller ? [subsystem.controller] : []), ...subsystem.peripherals]
      .filter(({ path }) => path !== subsystem.path)
      .map((part) => [part.path, { subsystem, part }] as const),
  );
  const subsystems = model.subsystems.filter((subsystem) => subsystem.enabled && isSpoken(subsystem, model));
  return { ...input, nodeAt, consumers, unheard, subsystems, parts: new Map(parts) };
}

export function coreAt(path: string | undefined, { parts }: RuleContext) {
  const found = parts.get(path ?? '');
  return found && 'owners' in found.part ? { core: found.part, subsystem: found.subsystem } : undefined;
}
