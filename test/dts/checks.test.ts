import { expect, test } from 'vitest';
import { board, compiled } from './support';

const SURROUNDINGS = `#address-cells = <1>; #size-cells = <1>;
  intc: intc { interrupt-controller; #interrupt-cells = <2>; };
  clk: clk { #clock-cells = <1>; };`;
const bus = (name, device) => `${name} { #address-cells = <1>; #size-cells = <0>; ${device} };`;
const ports = (answer) =>
  `a { port { a: endpoint { remote-endpoint = <&b>; }; }; }; b { port { b: endpoint { ${answer} }; }; };`;
const nexus = (map) => `n { #address-cells = <0>; #interrupt-cells = <1>; interrupt-map = <${map}>; };`;
const pci = (name) =>
  `${name} { device_type = "pci"; #address-cells = <3>; #size-cells = <2>; ranges = <0 0 0 0 0 1>; };`;

test.each([
  ['reg-format', 'n@1 { reg = <1 2 3>; };', 'n@1 { reg = <1 2>; };'],
  [
    'ranges-format',
    'n { #address-cells = <2>; #size-cells = <1>; ranges; };',
    'n { #address-cells = <1>; #size-cells = <1>; ranges; };',
  ],
  ['default-cells', 'n { m@1 { reg = <0 1 2>; }; };', 'n { m { }; };'],
  ['unit-address', 'n@01 { };', 'n@0 { };'],
  ['property-type', 'n { status = <1>; };', 'n { status = "okay"; };'],
  ['name-clash', 'n { m; m { }; };', 'n { m; m@1 { }; };'],
  ['chosen', 'n { chosen { }; };', 'chosen { };'],
  ['i2c-bus', bus('i2c', 'd@80 { reg = <0x80>; };'), bus('i2c', 'd@7f { reg = <0x7f>; };')],
  ['spi-bus', bus('spi', 'd@1 { reg = <0>; };'), bus('spi', 'd@0 { reg = <0>; };')],
  ['pci-bus', pci('bridge'), pci('pcie')],
  ['phandle-arguments', 'n { clocks = <&clk>; };', 'n { clocks = <&clk 1>, <0>; };'],
  ['phandle-arguments', 'n { reset-gpios = <&clk 1>; };', 'n { x,nr-gpios = <8>; };'],
  ['interrupts', 'n { interrupts = <1 2>; };', 'n { interrupt-parent = <&intc>; m { interrupts = <1 2>; }; };'],
  ['interrupts', 'n { interrupt-parent = <&intc>; interrupts = <1>; };', 'n { interrupts-extended = <&intc 1 2>; };'],
  ['interrupt-provider', 'n { interrupt-controller; };', 'n { interrupt-controller; #interrupt-cells = <1>; };'],
  ['interrupt-map', nexus('1 &intc 1'), nexus('1 &intc 1 2')],
  ['graph', ports(''), ports('remote-endpoint = <&a>;')],
])('tree/%s: %s', (rule, fault, nearMiss) => {
  const found = (body) =>
    compiled(board(`${SURROUNDINGS}\n${body}`)).findings.map((finding) => `${finding.severity} ${finding.rule}`);
  expect(found(fault)).toEqual([`warning tree/${rule}`]);
  expect(found(nearMiss)).toEqual([]);
});

test.each([
  ['clocks', '#clock-cells'],
  ['cooling-device', '#cooling-cells'],
  ['dmas', '#dma-cells'],
  ['hwlocks', '#hwlock-cells'],
  ['io-channels', '#io-channel-cells'],
  ['iommus', '#iommu-cells'],
  ['mboxes', '#mbox-cells'],
  ['msi-parent', '#msi-cells'],
  ['mux-controls', '#mux-control-cells'],
  ['phys', '#phy-cells'],
  ['power-domains', '#power-domain-cells'],
  ['pwms', '#pwm-cells'],
  ['resets', '#reset-cells'],
  ['sound-dai', '#sound-dai-cells'],
  ['thermal-sensors', '#thermal-sensor-cells'],
])('an entry of %s has as many arguments as %s says', (list, counter) => {
  const problemsWith = (cells) =>
    compiled(board(`p: provider { ${counter} = <2>; }; n { ${list} = <&p ${cells}>; };`)).problems;
  expect(['1', '1 2', '1 2 3'].map(problemsWith)).toEqual([
    ['tree/phandle-arguments &p'],
    [],
    ['tree/phandle-arguments 3'],
  ]);
});
