import type { DtNode } from '../../../dts/tree';
import { referenceTo } from '../../../dts/values';
import type { Consumer, Core, Subsystem } from '../../../pru/model';
import { EditRefusal } from '../refusal';
import type { IntentContext } from './intent';

export function required<T>(value: T | undefined, otherwise: string): T {
  if (value === undefined) throw new EditRefusal(otherwise);
  return value;
}

export function nodeAt({ tree }: IntentContext, path: string): DtNode {
  return required(tree.byPath.get(path), `The tree has no node ${path}.`);
}

export function referenceAt(context: IntentContext, path: string): string {
  return referenceTo(nodeAt(context, path));
}

/** `<&a>, <&b>`. */
export function phandles(context: IntentContext, parts: readonly { readonly path: string }[]): string {
  return parts.map(({ path }) => `<${referenceAt(context, path)}>`).join(', ');
}

export function consumerAt({ model }: IntentContext, path: string): Consumer {
  return required(
    model.consumers.find((consumer) => consumer.path === path),
    `${path} is not a PRU consumer.`,
  );
}

export function subsystemOfCore({ model }: IntentContext, path: string | undefined): Subsystem | undefined {
  return model.subsystems.find(({ cores }) => cores.some((core) => core.path === path));
}

export function coreAt(context: IntentContext, path: string): Core {
  return required(
    subsystemOfCore(context, path)?.cores.find((core) => core.path === path),
    `${path} is not a PRU core.`,
  );
}
