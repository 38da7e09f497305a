import { regOf, translateOnce, type RegEntry } from '../dts/addresses';
import type { DtNode, Property } from '../dts/tree';
import { disablerOf, stringsOf } from '../dts/values';
import type { MappedPart, Part, Region } from './model';

export const nameOf = (node: DtNode): string => node.labels[0]?.name ?? (node.name || '/');

/** A property whose value is fully known. */
export function soundProperty(node: DtNode, name: string): Property | undefined {
  const property = node.properties.get(name);
  return property?.broken ? undefined : property;
}

export function partOf(node: DtNode): Part {
  const disabler = disablerOf(node);
  return {
    path: node.path,
    name: nameOf(node),
    label: node.labels[0]?.name,
    compatible: stringsOf(node.properties.get('compatible'))[0]?.text,
    at: node.at,
    blocks: node.blocks.map(({ at }) => at),
    enabled: !disabler,
    disabledBy: disabler && {
      path: disabler.path,
      name: nameOf(disabler),
      at: disabler.properties.get('status')?.valueAt ?? disabler.at,
    },
  };
}

/** A subsystem's node, and the entry of its `reg` that it starts with. */
export interface Window {
  readonly node: DtNode;
  readonly start?: RegEntry;
}

export const soundReg = (node: DtNode): RegEntry[] => (soundProperty(node, 'reg') ? regOf(node) : []);

/** The subsystem itself, or one of its children. */
export function mappedPartOf(node: DtNode, window: Window): MappedPart {
  return { ...partOf(node), regions: soundReg(node).map((entry) => regionOf(entry, node, window)) };
}

function regionOf(entry: RegEntry, node: DtNode, { node: subsystem, start }: Window): Region {
  const outer = node === subsystem ? entry.address : translateOnce(subsystem, entry.address);
  const offset = outer === undefined || !start ? undefined : Number(outer - start.address);
  // Inside the window, this saves a walk through every bus above.
  const inside = offset !== undefined && start?.physical !== undefined && offset >= 0 && offset < start.size;
  const physical = inside ? start.physical + BigInt(offset) : entry.physical;
  const { name, size, at } = entry;
  return { name, physical: physical === undefined ? undefined : Number(physical), offset, size: Number(size), at };
}
