import { PROVIDER_CELLS } from '../providers';
import type { DtNode, Property } from '../tree';
import { stringsOf } from '../values';
import { byteLength, type CheckContext } from './check';

const ONE_CELL = new Set(['#address-cells', '#size-cells', ...PROVIDER_CELLS.values()]);
const ONE_STRING = new Set(['device_type', 'model', 'status', 'label']);
const ONE_STRING_IN_CHOSEN = new Set(['bootargs', 'stdout-path', 'linux,stdout-path']);

export function checkTypes(node: DtNode, { warn }: CheckContext): void {
  for (const property of node.properties.values()) {
    const wanted = property.broken ? undefined : unmetType(node, property);
    if (wanted) warn('tree/property-type', `${property.name} must be ${wanted}`, node, property);
  }
}

function unmetType(node: DtNode, property: Property): string | undefined {
  const { name } = property;
  if (ONE_CELL.has(name)) return byteLength(property) === 4 ? undefined : 'one cell, such as <1>';
  if (ONE_STRING.has(name) || (node.name === 'chosen' && ONE_STRING_IN_CHOSEN.has(name))) {
    const unresolved = property.parts.some((part) => part.kind === 'path' && !part.reference.target);
    return unresolved || stringsOf(property).length === 1 ? undefined : 'one string';
  }
  if (name !== 'compatible' && !name.endsWith('-names')) return undefined;
  return stringsOf(property).length > 0 || byteLength(property) === 0 ? undefined : 'a list of strings';
}
