import type { DtNode, Property } from '../tree';
import { cellsOf, numberIn, targetOf } from '../values';
import { lengthWords } from './addresses';
import { byteLength, fullyKnown, sound, type CheckContext } from './check';

const isProvider = (node: DtNode): boolean =>
  node.properties.has('interrupt-controller') || node.properties.has('interrupt-map');

export function checkInterrupts(node: DtNode, context: CheckContext): void {
  const [interrupts, map] = [sound(node, 'interrupts'), sound(node, 'interrupt-map')];
  if (interrupts) checkSpecifiers(node, interrupts, context);
  const counter = node.properties.get('#interrupt-cells');
  if ((!counter && !isProvider(node)) || !fullyKnown(node)) return;
  if (!counter)
    context.warn('tree/interrupt-provider', 'An interrupt controller or nexus needs #interrupt-cells', node);
  else if (!isProvider(node)) {
    const message = '#interrupt-cells has no effect without interrupt-controller or interrupt-map';
    context.warn('tree/interrupt-provider', message, node, counter, { at: counter.nameAt });
  } else if (map && !counter.broken) checkMap(node, map, context);
}

function checkSpecifiers(node: DtNode, interrupts: Property, { warn, tree }: CheckContext): void {
  const rule = 'tree/interrupts';
  let holder: DtNode | undefined = node;
  while (holder && !holder.properties.has('interrupt-parent') && (holder === node || !isProvider(holder))) {
    if (holder.partial || holder.guessedParent || holder.name === '__overlay__') return;
    holder = holder.parent;
  }
  if (!holder)
    return tree.complete
      ? warn(rule, 'interrupts needs an interrupt-parent, here or on an ancestor', node, interrupts)
      : undefined;

  const link = holder === node || !isProvider(holder) ? holder.properties.get('interrupt-parent') : undefined;
  const [cell] = cellsOf(link);
  const controller = link ? targetOf(cell, tree) : holder;
  if (link?.broken || (cell?.reference && !controller)) return;
  if (!controller) return warn(rule, 'interrupt-parent names no node', holder, link);
  if (!isProvider(controller) && !controller.partial) {
    const message = `${controller.path} is used as an interrupt parent, but has neither interrupt-controller nor interrupt-map`;
    warn(rule, message, controller, undefined, { at: cell?.at });
  }
  const counter = sound(controller, '#interrupt-cells');
  const width = cellsOf(counter)[0]?.value;
  const length = byteLength(interrupts);
  if (!counter || width === undefined || (width === 0 ? length === 0 : length % (4 * width) === 0)) return;
  warn(
    rule,
    `interrupts has ${lengthWords(interrupts)}, but ${controller.path} takes ${width} for each interrupt`,
    node,
    interrupts,
    {
      related: [{ at: counter.valueAt, message: '#interrupt-cells' }],
    },
  );
}

function checkMap(node: DtNode, map: Property, { warn, tree }: CheckContext): void {
  const rule = 'tree/interrupt-map';
  const address = numberIn(node, '#address-cells');
  if (address === undefined) return warn(rule, 'A node with interrupt-map needs #address-cells', node);
  const keyWidth = address + (numberIn(node, '#interrupt-cells') ?? 0);
  const mask = sound(node, 'interrupt-map-mask');
  if (mask && byteLength(mask) !== 4 * keyWidth)
    warn(rule, `interrupt-map-mask has ${lengthWords(mask)}, but needs ${keyWidth}`, node, mask);

  const cells = cellsOf(map);
  let index = 0;
  while (index < cells.length) {
    const cell = cells[index + keyWidth];
    if (!cell) break;
    const controller = targetOf(cell, tree);
    if (cell.reference && !controller) return;
    const width = controller && numberIn(controller, '#interrupt-cells');
    if (!controller || width === undefined) {
      return warn(
        rule,
        `Cell ${index + keyWidth} of interrupt-map should name a node with #interrupt-cells`,
        node,
        map,
        { at: cell.at },
      );
    }
    index += keyWidth + 1 + (numberIn(controller, '#address-cells') ?? 0) + width;
  }
  if (4 * index !== byteLength(map))
    warn(rule, 'The last entry of interrupt-map is cut short', node, map, { at: cells.at(-1)?.at });
}
