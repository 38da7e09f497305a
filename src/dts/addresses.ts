import type { Origin } from '../source/span';
import type { Cell } from './syntax';
import type { DtNode } from './tree';
import { cellsOf, numberIn, stringsOf } from './values';

/** One entry of `reg`. */
export interface RegEntry {
  readonly name?: string;
  /** On the parent's bus. */
  readonly address: bigint;
  readonly size: bigint;
  /** As the CPU sees it; unset where a bus on the way does not map it. */
  readonly physical?: bigint;
  readonly cells: readonly Cell[];
  readonly at: Origin;
}

/** The kernel inherits cell counts from ancestors, though the specification does not. */
function inherited(bus: DtNode | undefined, name: string): number {
  for (let node = bus; node; node = node.parent) {
    const count = numberIn(node, name);
    if (count !== undefined) return count;
  }
  return 1;
}

export const addressCellsOf = (bus: DtNode | undefined): number => inherited(bus, '#address-cells');
export const sizeCellsOf = (bus: DtNode | undefined): number => inherited(bus, '#size-cells');

function joinCells(cells: readonly Cell[]): bigint {
  return cells.reduce((sum, { value }) => (sum << 32n) | BigInt(value), 0n);
}

/** From the first cell to the last, where both were written in one file. */
export function originOfCells(cells: readonly Cell[], fallback: Origin): Origin {
  const first = cells[0]?.at ?? fallback;
  const last = cells.at(-1)?.at ?? fallback;
  return first.file === last.file && first.start <= last.start ? { ...first, end: last.end } : first;
}

/** Whole groups of `width` cells; a short one at the end is dropped. */
export function groupsOf(cells: readonly Cell[], width: number): Cell[][] {
  const groups: Cell[][] = [];
  for (let at = 0; width > 0 && at + width <= cells.length; at += width) groups.push(cells.slice(at, at + width));
  return groups;
}

export function regOf(node: DtNode): RegEntry[] {
  const reg = node.properties.get('reg');
  if (!reg || !node.parent) return [];
  const { parent } = node;
  const names = stringsOf(node.properties.get('reg-names'));
  const addressCells = addressCellsOf(parent);
  return groupsOf(cellsOf(reg), addressCells + sizeCellsOf(parent)).map((cells, index) => {
    const address = joinCells(cells.slice(0, addressCells));
    return {
      name: names[index]?.text,
      address,
      size: joinCells(cells.slice(addressCells)),
      get physical() {
        return translate(parent, address);
      },
      cells,
      at: originOfCells(cells, reg.valueAt),
    };
  });
}

/** An address on `bus`, carried up through every `ranges` to the CPU's address space. */
function translate(bus: DtNode, address: bigint): bigint | undefined {
  let translated: bigint | undefined = address;
  for (let node = bus; node.parent && translated !== undefined; node = node.parent) {
    translated = translateOnce(node, translated);
  }
  return translated;
}

/** An address on `bus` as its parent sees it. */
export function translateOnce(bus: DtNode, address: bigint): bigint | undefined {
  const ranges = bus.properties.get('ranges');
  if (!ranges) return undefined;
  const cells = cellsOf(ranges);
  if (cells.length === 0) return address;
  const childEnd = addressCellsOf(bus);
  const parentEnd = childEnd + addressCellsOf(bus.parent);
  for (const range of groupsOf(cells, parentEnd + sizeCellsOf(bus))) {
    const offset = address - joinCells(range.slice(0, childEnd));
    if (offset >= 0n && offset < joinCells(range.slice(parentEnd))) {
      return joinCells(range.slice(childEnd, parentEnd)) + offset;
    }
  }
  return undefined;
}
