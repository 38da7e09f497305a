import type { Deletion, PropertyStatement, Statement } from '../dts/syntax';
import type { DtNode } from '../dts/tree';

export type Step = PropertyStatement | Deletion;

/** All that was written inside a node, oldest first. A fragment's loose properties make a node that has no block. */
export function statementsIn({ blocks, properties }: DtNode): Statement[] {
  if (blocks.length > 0) return blocks.flatMap(({ statements }) => statements);
  return [...properties.values()].flatMap((property) => (property.generated ? [] : [...property.overridden, property]));
}

/** Every statement that sets or deletes each of a node's properties, oldest first. The last is in force. */
export function historiesOf(node: DtNode): Map<string, Step[]> {
  const histories = new Map<string, Step[]>();
  for (const statement of statementsIn(node)) {
    if (statement.kind !== 'property' && statement.kind !== 'delete-property') continue;
    const history = histories.get(statement.name);
    if (history) history.push(statement);
    else histories.set(statement.name, [statement]);
  }
  return histories;
}
