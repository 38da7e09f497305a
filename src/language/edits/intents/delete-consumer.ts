import type { PropertyStatement } from '../../../dts/syntax';
import type { Change } from '../../../source/change';
import { EditRefusal } from '../refusal';
import type { IntentContext } from './intent';

/** Its aliases go with it. Any other reference would be left dangling, so that one is the user's to take away. */
export function deleteConsumer({ tree }: IntentContext, path: string): Change[] {
  const isInside = (other: string | undefined) => `${other}/`.startsWith(`${path}/`);
  const refersInside = ({ parts }: PropertyStatement) =>
    parts.some((part) =>
      part.kind === 'cells'
        ? part.cells.some(({ reference }) => isInside(reference?.target?.path))
        : isInside(part.kind === 'path' ? part.reference.target?.path : part.kind === 'string' ? part.text : undefined),
    );
  const aliases = tree.nodes.flatMap((node) =>
    [...node.properties.values()].flatMap((property): Change[] => {
      const { name, generated } = property;
      if (generated || isInside(node.path) || !refersInside(property)) return [];
      if (node.path === '/aliases' || node.path === '/__symbols__')
        return [{ kind: 'delete-property', node: node.path, name }];
      throw new EditRefusal(
        `${node.path} refers to it in ${name}. Remove that first, or disable the consumer instead.`,
      );
    }),
  );
  return [...aliases, { kind: 'delete-node', node: path }];
}
