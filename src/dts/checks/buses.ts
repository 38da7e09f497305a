import type { RuleId } from '../../source/rule-ids';
import { hex } from '../../source/words';
import type { DtNode } from '../tree';
import { baseName, cellsOf, textsIn } from '../values';
import { addressCells, fullyKnown, knownParent, sizeCells, sound, unitAddress, type CheckContext } from './check';

export type Bus = 'pci' | 'simple' | 'i2c' | 'spi';

const I2C_OWN_ADDRESS = 2 ** 30;
const I2C_TEN_BITS = 2 ** 31;

/** How dtc recognises a bus; a later test wins over an earlier. */
export function busOf(node: DtNode): Bus | undefined {
  const name = baseName(node);
  if (name === 'spi' || hasSpiDevices(node)) return 'spi';
  if (name === 'i2c-bus' || name === 'i2c-arb' || name === 'i2c') return 'i2c';
  if (textsIn(node, 'compatible').includes('simple-bus')) return 'simple';
  return textsIn(node, 'device_type')[0] === 'pci' ? 'pci' : undefined;
}

function hasSpiDevices(node: DtNode): boolean {
  if (node.children.length === 0 || addressCells(node) !== 1 || sizeCells(node) !== 0) return false;
  return node.children.some((child) => [...child.properties.keys()].some((name) => name.startsWith('spi-')));
}

export function checkBus(node: DtNode, bus: Bus | undefined, context: CheckContext): void {
  if (!fullyKnown(node)) return;
  if (bus === 'pci') checkPciBridge(node, context);
  if (bus !== 'i2c' && bus !== 'spi') return;
  const rule = `tree/${bus}-bus` as const;
  if (bus === 'spi' && baseName(node) !== 'spi' && node.properties.has('reg'))
    context.warn(rule, 'An SPI bus should be named spi', node);
  const address = bus === 'spi' && node.properties.has('spi-slave') ? 0 : 1;
  if (node.children.length > 0 && (addressCells(node) !== address || sizeCells(node) !== 0)) {
    context.warn(
      rule,
      `An ${bus.toUpperCase()} bus with devices needs #address-cells = <${address}> and #size-cells = <0>`,
      node,
    );
  }
}

export function checkDevice(node: DtNode, bus: Bus | undefined, context: CheckContext): void {
  const parent = knownParent(node);
  if (!bus) return checkUnitAddress(node, context);
  if (!parent || bus === 'simple' || node.properties.get('reg')?.broken) return;
  if (bus === 'pci') return checkPciDevice(node, parent, context);
  if (bus === 'spi' && parent.properties.has('spi-slave')) return;

  const { warn } = context;
  const rule = `tree/${bus}-bus` as const;
  const reg = sound(node, 'reg');
  const addresses = cellsOf(reg).map((cell) => ({
    ...cell,
    value: bus === 'i2c' ? (cell.value & ~I2C_OWN_ADDRESS) >>> 0 : cell.value,
  }));
  if (!addresses[0])
    return node.partial ? undefined : warn(rule, `A device on an ${bus.toUpperCase()} bus needs a reg`, node);
  expectUnitAddress(node, addresses[0].value.toString(16), rule, context);
  for (const { value, at } of bus === 'i2c' ? addresses : []) {
    const tenBits = value >= I2C_TEN_BITS;
    if (value % I2C_TEN_BITS <= (tenBits ? 0x3ff : 0x7f)) continue;
    const hint = tenBits ? undefined : 'A 10-bit address needs the flag I2C_TEN_BIT_ADDRESS.';
    warn(rule, `The I2C address ${hex(value % I2C_TEN_BITS)} does not fit in ${tenBits ? 10 : 7} bits`, node, reg, {
      at,
      hint,
    });
  }
}

export function expectUnitAddress(node: DtNode, expected: string, rule: RuleId, { warn }: CheckContext): void {
  if (unitAddress(node) !== expected)
    warn(rule, `To match its reg, this node should be named ${baseName(node)}@${expected}`, node);
}

function checkUnitAddress(node: DtNode, { warn }: CheckContext): void {
  const unit = unitAddress(node);
  if (!/^(?:0x|0[\da-fA-F])/.test(unit) || node.guessedParent || node.parent?.placeholder) return;
  const plain = unit.replace(/^(?:0x)?0*(?=[\da-fA-F])/, '');
  warn('tree/unit-address', `A unit address has no 0x and no leading zeros: ${baseName(node)}@${plain}`, node);
}

function checkPciBridge(node: DtNode, { warn }: CheckContext): void {
  const rule = 'tree/pci-bus';
  if (!/^pcie?$/.test(baseName(node))) warn(rule, 'A PCI bridge should be named pci or pcie', node);
  if (!node.properties.has('ranges')) warn(rule, 'A PCI bridge needs ranges', node);
  if (addressCells(node) !== 3 || sizeCells(node) !== 2)
    warn(rule, 'A PCI bridge needs #address-cells = <3> and #size-cells = <2>', node);
  const range = sound(node, 'bus-range');
  const [first, last, ...more] = cellsOf(range);
  if (range && (!first || !last || more.length > 0 || first.value > last.value || last.value > 0xff)) {
    warn(rule, 'bus-range must be a first and a last bus number, from 0 to 255', node, range);
  }
}

function checkPciDevice(node: DtNode, bridge: DtNode, context: CheckContext): void {
  const rule = 'tree/pci-bus';
  const reg = sound(node, 'reg');
  const [high, middle = 0, low = 0] = cellsOf(reg).map(({ value }) => value);
  if (high === undefined) return;
  if (middle || low || high & 0xff0000ff)
    context.warn(rule, "A PCI device's reg must start with the address 0 of its configuration space", node, reg);
  const [device, fn] = [(high >> 11) & 0x1f, (high >> 8) & 7];
  if (fn > 0 || unitAddress(node) !== device.toString(16))
    expectUnitAddress(node, `${device.toString(16)},${fn}`, rule, context);

  const number = (high >> 16) & 0xff;
  const [first = 0, last = 0] = cellsOf(bridge.properties.get('bus-range')).map(({ value }) => value);
  if (number < first || number > last)
    context.warn(rule, `PCI bus ${number} is outside the bridge's bus-range, ${first} to ${last}`, node, reg);
}
