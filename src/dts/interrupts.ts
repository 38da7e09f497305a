import type { Origin } from '../source/span';
import { originOfCells } from './addresses';
import type { Cell } from './syntax';
import type { DtNode, Property, Tree } from './tree';
import { cellsOf, numberIn, stringsOf, targetOf } from './values';

/** One entry of `interrupts` or `interrupts-extended`, followed through any `interrupt-map`. */
export interface Interrupt {
  readonly index: number;
  readonly name?: string;
  readonly controller: DtNode;
  /** The specifier as the controller receives it. */
  readonly cells: readonly Cell[];
  /** The property ends before the specifier has all its cells. */
  readonly short: boolean;
  readonly property: Property;
  readonly at: Origin;
}

/** Bounds every walk, since `interrupt-parent` and `interrupt-map` can form loops. */
const MOST_HOPS = 64;

/** As `of_irq_find_parent`: along `interrupt-parent`, or else up the tree, to a node with `#interrupt-cells`. */
export function interruptParentOf(node: DtNode, tree: Tree): DtNode | undefined {
  let current: DtNode | undefined = node;
  for (let hop = 0; current && hop < MOST_HOPS; hop++) {
    const link: Property | undefined = current.properties.get('interrupt-parent');
    current = link ? targetOf(cellsOf(link)[0], tree) : current.parent;
    if (current?.placeholder) return undefined;
    if (current?.properties.has('#interrupt-cells')) return current;
  }
  return undefined;
}

/** As `of_irq_parse_one`, where `interrupts-extended` wins. Entries whose controller is unknown are left out. */
export function interruptsOf(node: DtNode, tree: Tree): Interrupt[] {
  const extended = node.properties.get('interrupts-extended');
  const property = extended ?? node.properties.get('interrupts');
  if (!property || property.broken) return [];
  const names = stringsOf(node.properties.get('interrupt-names'));
  const all = cellsOf(property);
  const commonParent = extended ? undefined : interruptParentOf(node, tree);
  const interrupts: Interrupt[] = [];

  for (let at = 0, index = 0; at < all.length; index++) {
    if (extended && all[at]?.value === 0) {
      at++;
      continue;
    }
    const parent = extended ? targetOf(all[at++], tree) : commonParent;
    const width = parent && numberIn(parent, '#interrupt-cells');
    if (!parent || width === undefined || (width === 0 && !extended)) break;
    const cells = all.slice(at, at + width);
    at += width;
    const short = cells.length < width;
    const end = short ? { controller: parent, cells } : followMaps(node, parent, cells, tree);
    if (!end) continue;
    interrupts.push({
      index,
      name: names[index]?.text,
      ...end,
      short,
      property,
      at: originOfCells(cells, property.valueAt),
    });
  }
  return interrupts;
}

interface Hop {
  readonly controller: DtNode;
  readonly address: readonly Cell[];
  readonly cells: readonly Cell[];
}

function followMaps(
  device: DtNode,
  parent: DtNode,
  cells: readonly Cell[],
  tree: Tree,
): Omit<Hop, 'address'> | undefined {
  let hop: Hop | undefined = { controller: parent, address: cellsOf(device.properties.get('reg')), cells };
  for (let count = 0; hop && count < MOST_HOPS; count++) {
    const { controller }: Hop = hop;
    if (controller.properties.has('interrupt-map')) {
      hop = lookUp(hop, tree);
      if (hop?.controller !== controller) continue;
    } else if (!controller.properties.has('interrupt-controller')) {
      const next = interruptParentOf(controller, tree);
      if (next && next !== controller) {
        hop = { ...hop, controller: next };
        continue;
      }
    }
    return { controller, cells: hop.cells };
  }
  return undefined;
}

function lookUp({ controller: nexus, address, cells }: Hop, tree: Tree): Hop | undefined {
  let addressCells: number | undefined;
  for (let node: DtNode | undefined = nexus; node; node = node.parent)
    addressCells ??= numberIn(node, '#address-cells');
  const map = cellsOf(nexus.properties.get('interrupt-map'));
  const key = [
    ...Array.from({ length: Math.min(addressCells ?? 2, map.length) }, (_, index) => address[index]?.value ?? 0),
    ...cells.map(({ value }) => value),
  ];
  const mask = cellsOf(nexus.properties.get('interrupt-map-mask'));

  for (let at = 0; at + key.length < map.length;) {
    const matches = key.every((value, i) => ((value ^ (map[at + i]?.value ?? 0)) & (mask[i]?.value ?? ~0)) === 0);
    const controller = targetOf(map[at + key.length], tree);
    const width = controller && numberIn(controller, '#interrupt-cells');
    if (!controller || width === undefined) return undefined;
    const addressStart = at + key.length + 1;
    const cellsStart = addressStart + (numberIn(controller, '#address-cells') ?? 0);
    at = cellsStart + width;
    if (matches && at <= map.length) {
      return { controller, address: map.slice(addressStart, cellsStart), cells: map.slice(cellsStart, at) };
    }
  }
  return undefined;
}
