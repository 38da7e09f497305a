import type { Finding } from '../../source/finding';
import type { DtNode, Tree } from '../tree';
import { checkAddresses } from './addresses';
import { busOf, checkBus, checkDevice, type Bus } from './buses';
import type { CheckContext } from './check';
import { checkGraph } from './graph';
import { checkInterrupts } from './interrupts';
import { checkChosen, checkNames } from './names';
import { checkPhandleLists } from './phandle-lists';
import { checkTypes } from './types';

const NODE_CHECKS = [
  checkNames,
  checkChosen,
  checkTypes,
  checkAddresses,
  checkPhandleLists,
  checkInterrupts,
  checkGraph,
];
/** Their properties are named after labels, and mean nothing as properties. */
const LINK_NODES = new Set(['__symbols__', '__fixups__', '__local_fixups__']);

/** The checks that dtc makes under the kernel's default flags. */
export function checkTree(tree: Tree): Finding[] {
  const findings: Finding[] = [];
  const context: CheckContext = {
    tree,
    warn(rule, message, node, property, more) {
      const at = more?.at ?? property?.valueAt ?? node.at;
      findings.push({ rule, severity: 'warning', message, node: node.path, property: property?.name, ...more, at });
    },
  };
  const visit = (node: DtNode, parentBus?: Bus): void => {
    if (LINK_NODES.has(node.name)) return;
    const bus = busOf(node);
    for (const check of NODE_CHECKS) check(node, context);
    checkBus(node, bus, context);
    checkDevice(node, parentBus, context);
    for (const child of node.children) visit(child, bus);
  };
  visit(tree.root);
  return findings;
}
