// The nodes by which overlays are linked at boot: __symbols__, __fixups__ and __local_fixups__.
import type { Cell, ValuePart } from '../syntax';
import type { DtNode, Property } from '../tree';
import { bytesOfPart } from '../values';
import { DraftNode, type Draft } from './draft';

function below(parent: DraftNode, name: string): DraftNode {
  return parent.child(name) ?? new DraftNode(name, parent, parent.at);
}

export function addSymbols({ root }: Draft): void {
  for (const node of root.prune()) {
    if (node.labelHistory.size === 0) continue;
    const symbols = below(root, '__symbols__');
    const live = new Set(node.labels.map(({ name }) => name));
    for (const name of [...node.labelHistory].reverse()) {
      if (!live.has(name) || symbols.property(name)) continue;
      symbols.generate(name, [{ kind: 'string', text: node.path, at: node.at }], node.at);
    }
  }
}

export function addFixups({ root }: Draft): void {
  const sites = root
    .prune()
    .flatMap((node) => [...node.properties.values()].flatMap((property) => sitesIn(node, property)));
  const lists = new Map<DraftNode, Map<string, ValuePart[]>>();
  const append = (node: DraftNode, name: string, part: ValuePart): void => {
    const ofNode = lists.get(node) ?? new Map<string, ValuePart[]>();
    const parts = ofNode.get(name) ?? [...(node.property(name)?.parts ?? [])];
    lists.set(node, ofNode.set(name, parts));
    if (parts.push(part) === 1 || !node.property(name)?.generated) node.generate(name, parts, part.at);
  };

  for (const { node, property, offset, cell } of sites) {
    if (!cell.reference || cell.reference.target) continue;
    const text = `${node.path}:${property.name}:${offset}`;
    append(below(root, '__fixups__'), cell.reference.name, { kind: 'string', text, at: cell.at });
  }
  for (const { node, property, offset, cell } of sites) {
    if (!cell.reference?.target) continue;
    const mirror = node.path.split('/').filter(Boolean).reduce(below, below(root, '__local_fixups__'));
    append(mirror, property.name, { kind: 'cells', bits: 32, cells: [{ value: offset, at: cell.at }], at: cell.at });
  }
}

/** Each reference among a property's cells, with its offset in bytes. */
function sitesIn(node: DtNode, property: Property): { node: DtNode; property: Property; offset: number; cell: Cell }[] {
  let start = 0;
  return property.parts.flatMap((part) => {
    const cells = part.kind === 'cells' ? part.cells : [];
    const sites = cells.flatMap((cell, index) =>
      cell.reference ? [{ node, property, offset: start + 4 * index, cell }] : [],
    );
    start += bytesOfPart(part).length;
    return sites;
  });
}
