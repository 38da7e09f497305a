import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkBinding } from '../../src/analysis/binding-check';
import { Session } from '../../src/analysis/session';
import { builtInBindings } from '../../src/bindings/library';
import { builtInFiles } from '../../src/source/built-in';
import { FileStore } from '../../src/source/file-store';
import { memoryHost } from '../../src/source/memory-host';
import { SourceFile } from '../../src/source/source-file';
import { analyseText } from '../support/analyse';

const example = (name) => readFileSync(`examples/${name}`, 'utf8');
// Straight from the bindings, before the rules fold echoes of one cause together.
const faultsOf = ({ bindings, tree }) =>
  bindings
    .validate(tree)
    .filter(({ severity }) => severity !== 'note')
    .map(({ property }) => property);
const faultsIn = async (text, options) => faultsOf(await analyseText(text, options));

const ownBinding = new SourceFile('example,encoder.yaml', example('example,encoder.yaml'));
const bindingFiles = [...builtInFiles.values(), ownBinding].filter(({ path }) => path.endsWith('.yaml'));

test.each(bindingFiles)('$path is a sound binding, and its examples pass it', async (file) => {
  const variant = /variants\/([\w-]+)/.exec(file.path)?.[1];
  const library = variant ? builtInBindings().variant(variant) : builtInBindings();
  const { findings } = await checkBinding(file, new FileStore(memoryHost(new Map())), library);
  expect(findings.filter(({ severity }) => severity !== 'note').map(({ message }) => message)).toEqual([]);
});

test.each([
  ['am64x-motor-drive.dts', '&encoder { ti,pruss-gp-mux-sel = <5>, <5>; }', 'ti,pruss-gp-mux-sel'],
  ['am64x-motor-drive.dts', '&icssg1_eth { /delete-property/ sram; }', 'sram'],
  ['am64x-motor-drive.dts', '&icssg1_mdio { bus_freq = <2500001>; }', 'bus_freq'],
  ['am64x-motor-drive.dts', '&icssg0 { /delete-property/ power-domains; }', 'power-domains'],
  ['am64x-motor-drive.dts', '&rtu0_1 { interrupt-names = "kick"; }', 'interrupt-names'],
  ['am64x-motor-drive.dts', '&icssg0_intc { ti,irqs-reserved = <1>; }', 'ti,irqs-reserved'],
  ['am64x-motor-drive.dts', '&icssg0_iep0 { status = "ok"; }', 'status'],
  ['am57xx-ethernet.dts', '&{/ethernet} { interrupt-names = "rx_lp", "rx"; }', 'interrupt-names'],
  ['am57xx-ethernet.dts', '&pruss1_ecap { bits = <32>; }', 'bits'],
  ['am335x-uio.dts', '&pruss { /delete-property/ ti,pintc-offset; }', 'ti,pintc-offset'],
  ['am57xx-ti-4.19.dts', '&{/uart} { ti,pruss-gp-mux-sel = <0>, <7>; }', 'ti,pruss-gp-mux-sel'],
  ['am57xx-ti-4.19.dts', '&pru1_0 { firmware = "uart.elf"; }', 'firmware'],
  ['am57xx-ti-4.19.dts', '&pruss1 { ti,hwmod = "pruss1"; }', 'ti,hwmod'],
])('%s with %s is at fault', async (name, change, property) => {
  expect(new Set(await faultsIn(`${example(name)}\n${change};`))).toEqual(new Set([property]));
});

test('nodes that have nothing to do with a PRU are left alone', async () => {
  const unrelated = `/ {
    serial { status = "ok"; clock-names = "fck"; interrupt-names = "rx"; };
    ethernet@0 { phy-mode = "100base-x"; };
    mdio@4a101000 { compatible = "ti,cpsw-mdio", "ti,davinci_mdio"; };
    mdio-mux { #size-cells = <1>; #address-cells = <1>; };
  };`;
  expect(await faultsIn(`${example('am335x-base.dts')}\n${unrelated}`)).toEqual([]);
});

test.each(['&pruss1 { status = "ok"; };', '&pruss1_mdio { reset-gpios = <&gpio5 8 1>, <&gpio5 9 1>; };'])(
  'an old tree may say %s',
  async (change) => {
    expect(await faultsIn(`${example('am57xx-ti-4.19.dts')}\n${change}`)).toEqual([]);
  },
);

describe('TI’s kernels from 5.10', () => {
  const uart = '&pruss { serial@28000 { compatible = "ti,pruss-uart"; reg = <0x28000 0x38>; }; };';
  const ethernet = `/ { ethernet {
    compatible = "ti,am3359-prueth";
    ti,prus = <&pru0>, <&pru1>;
    sram = <&ocmcram>;
    mii-rt = <&pruss_mii_rt>;
    ethernet-mii0 { phy-mode = "mii"; };
  }; };`;

  test.each([uart, ethernet])('have nodes that mainline rejects: %#', async (node) => {
    const board = `${example('am335x-base.dts')}\n${node}`;
    expect(await faultsIn(board, { kernel: 'ti' })).toEqual([]);
    expect(await faultsIn(board, { kernel: 'mainline' })).not.toEqual([]);
  });

  test('hold nodes of mainline’s form to mainline’s bindings', async () => {
    const board = `${example('am64x-motor-drive.dts')}\n&icssg1_eth { srom; };\n&icssg0 { dma-coherant; };`;
    expect(await faultsIn(board, { kernel: 'ti' })).toEqual(['dma-coherant', 'srom']);
  });
});

test('the gallery’s own binding passes its board, and judges it', async () => {
  const board = example('am64x-own-binding.dts');
  const boards = new Map(Object.entries({ 'good.dts': board, 'bad.dts': board.replace('<25>', '<40>') }));
  const session = new Session(memoryHost(boards), builtInBindings().withFiles([ownBinding]));
  expect(faultsOf(await session.analyse({ board: 'good.dts' }))).toEqual([]);
  expect(faultsOf(await session.analyse({ board: 'bad.dts' }))).toEqual(['example,bits']);
});
