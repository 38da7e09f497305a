import { hex } from '../../source/words';
import { UNRESOLVED } from '../parse/value';
import type { Reading } from '../reading';
import type { Cell, Reference } from '../syntax';
import type { DtNode, Property } from '../tree';
import { bytesOf, cellsOf } from '../values';
import type { Draft, DraftNode } from './draft';

/** One reference in a value that is in force. `cell` is unset for one that stands for a path. */
export interface Use {
  readonly reference: Reference;
  readonly cell?: Cell;
  readonly node: DtNode;
  readonly property: Property;
}

export function usesIn(nodes: readonly DtNode[]): Use[] {
  const uses: Use[] = [];
  for (const node of nodes) {
    for (const property of node.properties.values()) {
      for (const part of property.parts) {
        if (part.kind === 'path') uses.push({ reference: part.reference, cell: undefined, node, property });
        if (part.kind !== 'cells') continue;
        for (const cell of part.cells)
          if (cell.reference) uses.push({ reference: cell.reference, cell, node, property });
      }
    }
  }
  return uses;
}

/** Hands out phandles in dtc's order: the written ones stand, and the rest count up from 1 as they are first needed. */
export class Phandles {
  readonly #owners = new Map<number, DraftNode>();
  #next = 1;
  highest = 0;

  of(node: DraftNode): number {
    if (node.phandle !== undefined) return node.phandle;
    while (this.#owners.get(this.#next)?.deleted === false) this.#next++;
    this.assign(node, this.#next);
    return this.#next;
  }

  assign(node: DraftNode, phandle: number): void {
    this.#take(node, phandle);
    const { at } = node;
    if (!node.property('phandle'))
      node.generate('phandle', [{ kind: 'cells', bits: 32, cells: [{ value: phandle, at }], at }]);
  }

  takeWritten(nodes: readonly DraftNode[], draft: Draft, reading: Reading): void {
    for (const node of nodes) {
      for (const name of ['phandle', 'linux,phandle']) {
        const property = node.properties.get(name);
        const fault = property && !property.broken && this.#takeOne(node, property, draft);
        if (fault) reading.error('tree/phandle', fault, property.valueAt, { node: node.path, property: name });
      }
    }
  }

  /** Returns what is wrong, if anything. */
  #takeOne(node: DraftNode, property: Property, draft: Draft): string | undefined {
    const [cell] = cellsOf(property);
    if (!cell || bytesOf(property).length !== 4) return `${property.name} must be one cell`;
    if (cell.reference)
      return draft.find(cell.reference.name) === node ? undefined : `${property.name} refers to another node`;
    if (cell.value === 0 || cell.value === UNRESOLVED) return `${hex(cell.value)} cannot be a phandle`;
    if (node.phandle !== undefined && node.phandle !== cell.value) return 'phandle and linux,phandle differ';
    const owner = this.#owners.get(cell.value);
    if (owner && owner !== node) return `Phandle ${hex(cell.value)} already belongs to ${owner.path}`;
    this.#take(node, cell.value);
    return undefined;
  }

  #take(node: DraftNode, phandle: number): void {
    node.phandle = phandle;
    this.#owners.set(phandle, node);
    this.highest = Math.max(this.highest, phandle);
  }
}
