import type { DtNode } from '../tree';
import { sound, unitAddress, type CheckContext } from './check';

export function checkNames(node: DtNode, { warn }: CheckContext): void {
  const bad = /[*#?]/.exec(node.name)?.[0];
  if (bad) warn('tree/name-characters', `A node's name cannot have a ${bad}`, node, undefined, { severity: 'error' });
  else if (unitAddress(node).includes('@'))
    warn('tree/name-characters', "A node's name can have only one @", node, undefined, { severity: 'error' });

  for (const property of node.properties.values()) {
    if (!property.name.includes('@') || property.broken) continue;
    warn('tree/name-characters', "A property's name cannot have an @", node, property, {
      severity: 'error',
      at: property.nameAt,
    });
  }
  const namesake = sound(node.parent, node.name);
  if (namesake) {
    const related = [{ at: namesake.nameAt, message: 'the property' }];
    warn('tree/name-clash', `${node.name} is the name of both a node and a property beside it`, node, undefined, {
      related,
    });
  }
}

export function checkChosen(node: DtNode, { warn, tree }: CheckContext): void {
  if (node.name !== 'chosen') return;
  if (node.parent !== tree.root && !tree.plugin)
    warn('tree/chosen', 'The chosen node belongs directly under the root', node);
  const obsolete = node.parent === tree.root ? sound(node, 'interrupt-controller') : undefined;
  if (obsolete) warn('tree/chosen', 'interrupt-controller is obsolete in /chosen', node, obsolete);
  const old = node.properties.has('stdout-path') ? undefined : sound(node, 'linux,stdout-path');
  if (!old) return;
  const fixes = [
    {
      title: 'Rename to stdout-path',
      changes: [{ kind: 'rename-property' as const, node: node.path, name: old.name, newName: 'stdout-path' }],
    },
  ];
  warn('tree/chosen', 'linux,stdout-path is now called stdout-path', node, old, { at: old.nameAt, fixes });
}
