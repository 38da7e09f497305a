// The ports and endpoints by which display and camera parts are joined.
import type { DtNode } from '../tree';
import { baseName, cellsOf, numberIn, targetOf } from '../values';
import { expectUnitAddress } from './buses';
import { byteLength, knownParent, sound, type CheckContext } from './check';

const RULE = 'tree/graph';

const isEndpoint = (node: DtNode): boolean => node.properties.has('remote-endpoint') || baseName(node) === 'endpoint';

export function checkGraph(node: DtNode, context: CheckContext): void {
  if (!node.children.some(isEndpoint)) return;
  const { warn, tree } = context;
  if (!node.parent) return tree.complete ? warn(RULE, 'The root node cannot hold an endpoint', node) : undefined;
  checkReg(node, context);
  const whole = !tree.plugin && !node.placeholder;
  if (whole && baseName(node) !== 'port') warn(RULE, 'A node that holds endpoints should be named port', node);

  for (const endpoint of node.children) {
    checkReg(endpoint, context);
    if (!whole) continue;
    if (baseName(endpoint) !== 'endpoint') warn(RULE, 'A child of a port should be named endpoint', endpoint);
    const link = sound(endpoint, 'remote-endpoint');
    const [cell] = cellsOf(link);
    const remote = targetOf(cell, tree);
    if (!remote) {
      if (cell && !cell.reference && cell.value > 0) warn(RULE, 'remote-endpoint names no node', endpoint, link);
    } else if (tree.complete && targetOf(cellsOf(remote.properties.get('remote-endpoint'))[0], tree) !== endpoint) {
      warn(RULE, `${remote.path} does not name this endpoint in return`, endpoint, link, {
        related: [{ at: remote.at, message: 'the other end' }],
      });
    }
  }
}

function checkReg(node: DtNode, context: CheckContext): void {
  const reg = sound(node, 'reg');
  const parent = knownParent(node);
  if (!reg || !parent) return;
  if (byteLength(reg) !== 4) return context.warn(RULE, 'The reg of a port or an endpoint must be one cell', node, reg);
  expectUnitAddress(node, (numberIn(node, 'reg') ?? 0).toString(16), RULE, context);
  if (numberIn(parent, '#address-cells') !== 1 || numberIn(parent, '#size-cells') !== 0) {
    context.warn(
      RULE,
      `A numbered port or endpoint needs #address-cells = <1> and #size-cells = <0> on ${parent.path}`,
      node,
      reg,
    );
  }
}
