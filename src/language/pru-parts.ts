// Look-ups in the PRU model by a node's path.
import type { DtNode, Tree } from '../dts/tree';
import type { Consumer, Core, PruModel, Subsystem } from '../pru/model';
import type { Known } from './known';

/** What people call a node: its first label, or else its name. */
export function nameOf(path: string, tree: Tree): string {
  const node = tree.byPath.get(path);
  return node?.labels[0]?.name ?? node?.name ?? path;
}

export function subsystemAround(path: string | undefined, model: PruModel): Subsystem | undefined {
  return model.subsystems.find((subsystem) => `${path}/`.startsWith(`${subsystem.path}/`));
}

export function consumerAround(path: string | undefined, model: PruModel): Consumer | undefined {
  return model.consumers.findLast((consumer) => `${path}/`.startsWith(`${consumer.path}/`));
}

export function coreAt(path: string | undefined, model: PruModel): Core | undefined {
  return subsystemAround(path, model)?.cores.find((core) => core.path === path);
}

/** The consumers of a part that can have only one. Unset for any other node. */
export function ownersOf(path: string, model: PruModel): readonly string[] | undefined {
  const iep = subsystemAround(path, model)?.peripherals.find((part) => part.kind === 'iep' && part.path === path);
  return coreAt(path, model)?.owners ?? iep?.users;
}

/** The subsystems that a node lies in, or that it or the consumer above it takes cores of, and those around `paths`. */
export function subsystemsUsedBy(node: DtNode | undefined, paths: readonly string[], { model }: Known): Subsystem[] {
  const consumer = consumerAround(node?.path, model);
  const parts = [node?.path, ...paths, ...(consumer?.claims.map(({ core }) => core) ?? [])];
  return parts.flatMap((path) => subsystemAround(path, model) ?? []);
}
