import type { Finding } from '../../source/finding';
import type { RuleId } from '../../source/rule-ids';
import type { Span } from '../../source/span';
import type { DtNode, Property, Tree } from '../tree';
import { bytesOfPart, numberIn } from '../values';

export interface CheckContext {
  readonly tree: Tree;
  /** At the property's value if one is given, or else at the node's name. */
  warn(rule: RuleId, message: string, node: DtNode, property?: Property, more?: Partial<Finding> & { at?: Span }): void;
}

/** A property whose value is fully known. */
export function sound(node: DtNode | undefined, name: string): Property | undefined {
  const property = node?.properties.get(name);
  return property?.broken ? undefined : property;
}

export function byteLength({ parts }: Property): number {
  let length = 0;
  for (const part of parts)
    length += part.kind === 'cells' ? (part.cells.length * part.bits) / 8 : bytesOfPart(part).length;
  return length;
}

export function unitAddress({ name }: DtNode): string {
  const at = name.indexOf('@');
  return at < 0 ? '' : name.slice(at + 1);
}

/** Unlike the kernel, dtc does not inherit these. */
export const addressCells = (bus: DtNode): number => numberIn(bus, '#address-cells') ?? 2;
export const sizeCells = (bus: DtNode): number => numberIn(bus, '#size-cells') ?? 1;

/** Whether it is known what this node holds, so that a cell count or a property that it lacks is really lacking. */
export function fullyKnown(node: DtNode): boolean {
  if (node.partial || node.name === '__overlay__') return false;
  return ['#address-cells', '#size-cells'].every((name) => {
    const property = node.properties.get(name);
    return property ? !property.broken && byteLength(property) === 4 : !mayBeReopened(node);
  });
}

/** Where the rest of the board is out of sight, only a compatible shows that a fragment creates what it opens. */
function mayBeReopened({ parent, properties, guessedParent }: DtNode): boolean {
  if (!parent || properties.has('compatible')) return false;
  return guessedParent === true || parent.placeholder === true || mayBeReopened(parent);
}

/** The parent, if the node really has that parent and all of it is known. */
export function knownParent(node: DtNode): DtNode | undefined {
  return node.parent && !node.guessedParent && !node.placeholder && fullyKnown(node.parent) ? node.parent : undefined;
}
