import type { Cell, Reference, Statement, ValuePart } from '../syntax';
import { UNRESOLVED } from './value';

/**
 * A statement as it was before its tree was built. Building sets the targets of references, so whatever holds one is
 * copied, and the new references are added to `references`. All the rest is shared.
 */
export function unlinked(statement: Statement, references: Reference[]): Statement {
  const renewed = ({ name, at }: Reference): Reference => {
    const reference = { name, at, target: undefined };
    references.push(reference);
    return reference;
  };
  const cellOf = (cell: Cell): Cell =>
    cell.reference ? { value: UNRESOLVED, wide: undefined, reference: renewed(cell.reference), at: cell.at } : cell;
  const partOf = (part: ValuePart): ValuePart => {
    if (part.kind === 'path') return { ...part, reference: renewed(part.reference) };
    return part.kind === 'cells' ? { ...part, cells: part.cells.map(cellOf) } : part;
  };
  const copy = (each: Statement): Statement => {
    if (each.kind === 'property') return each.parts.some(refers) ? { ...each, parts: each.parts.map(partOf) } : each;
    if (each.kind !== 'block') return each.reference ? { ...each, reference: renewed(each.reference) } : each;
    return { ...each, reference: each.reference && renewed(each.reference), statements: each.statements.map(copy) };
  };
  return copy(statement);
}

function refers(part: ValuePart): boolean {
  return part.kind === 'path' || (part.kind === 'cells' && part.cells.some(({ reference }) => reference));
}
