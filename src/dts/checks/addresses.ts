import { counted, listOf } from '../../source/words';
import type { DtNode, Property } from '../tree';
import { addressCells, byteLength, fullyKnown, knownParent, sizeCells, sound, type CheckContext } from './check';

const COUNTERS = ['#address-cells', '#size-cells'];

export function lengthWords(property: Property): string {
  const length = byteLength(property);
  return length % 4 === 0 ? counted(length / 4, 'cell') : counted(length, 'byte');
}

export function checkAddresses(node: DtNode, context: CheckContext): void {
  const [reg, ranges, dmaRanges] = [sound(node, 'reg'), sound(node, 'ranges'), sound(node, 'dma-ranges')];
  if (!reg && !ranges && !dmaRanges) return;
  const { warn } = context;
  if (!node.parent) {
    for (const property of [reg, ranges, dmaRanges]) {
      if (property)
        warn(
          property === reg ? 'tree/reg-format' : 'tree/ranges-format',
          `The root node cannot have ${property.name}`,
          node,
          property,
        );
    }
    return;
  }
  const parent = knownParent(node);
  if (!parent) return;
  if (reg) checkReg(node, parent, reg, context);
  for (const property of [ranges, dmaRanges])
    if (property && fullyKnown(node)) checkRanges(node, parent, property, context);

  const lacking = COUNTERS.filter((name) => !parent.properties.has(name));
  const user = reg ?? ranges;
  if (user && lacking.length > 0 && node.name !== '__overlay__') {
    warn('tree/default-cells', `${user.name} needs ${listOf(lacking)} on ${parent.path}`, node, user, {
      hint: 'Without them dtc assumes 2 and 1, while Linux takes those of an ancestor.',
    });
  }
}

function checkReg(node: DtNode, parent: DtNode, reg: Property, { warn }: CheckContext): void {
  const [address, size] = [addressCells(parent), sizeCells(parent)];
  const length = byteLength(reg);
  if (length === 0) return warn('tree/reg-format', 'reg is empty', node, reg);
  if (length % (4 * (address + size)) === 0) return;
  const message = `reg has ${lengthWords(reg)}, but each entry needs ${address + size}: ${address} for the address and ${size} for the size`;
  warn('tree/reg-format', message, node, reg, { related: placesOfCounters(parent) });
}

function checkRanges(node: DtNode, parent: DtNode, ranges: Property, { warn }: CheckContext): void {
  const length = byteLength(ranges);
  const related = [...placesOfCounters(parent), ...placesOfCounters(node)];
  if (length === 0) {
    if (addressCells(node) === addressCells(parent) && sizeCells(node) === sizeCells(parent)) return;
    const counts = (bus: DtNode): string => `${addressCells(bus)} and ${sizeCells(bus)}`;
    const message = `An empty ${ranges.name} needs the parent's address and size cell counts, ${counts(parent)}, not ${counts(node)}`;
    return warn('tree/ranges-format', message, node, ranges, { related });
  }
  const widths = [addressCells(node), addressCells(parent), sizeCells(node)];
  const width = widths.reduce((sum, each) => sum + each);
  if (length % (4 * width) === 0) return;
  const message = `${ranges.name} has ${lengthWords(ranges)}, but each entry needs ${width}: ${listOf(widths)} for the child address, the parent address and the size`;
  warn('tree/ranges-format', message, node, ranges, { related });
}

function placesOfCounters(bus: DtNode): { at: Property['at']; message: string }[] {
  return COUNTERS.flatMap((name) => {
    const at = bus.properties.get(name)?.valueAt;
    return at ? [{ at, message: `${name} of ${bus.path}` }] : [];
  });
}
