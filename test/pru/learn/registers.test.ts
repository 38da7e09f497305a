import { expect, test } from 'vitest';
import { interruptRegisters, muxRegisters } from '../../../src/pru/learn/registers';
import { board } from '../../diagram/support';
import { analyseText } from '../../support/analyse';

const subsystemOf = async (soc, nodes) => (await analyseText(board(soc, nodes))).model.subsystems[0];
const listener = (interrupts) => `user { interrupt-parent = <&icssg0_intc>; interrupts = ${interrupts}; };`;
const rows = (registers) => registers.map(({ name, physical, value }) => [name, physical, value]);

test('the mux of each slice is bits 29:26 of its GPCFG', async () => {
  const subsystem = await subsystemOf('am64x', 'user { ti,prus = <&rtu0_1>; ti,pruss-gp-mux-sel = <3>; };');
  expect(rows(muxRegisters(subsystem))).toEqual([
    ['GPCFG0', 0x30026008, 0],
    ['GPCFG1', 0x3002600c, 0x0c000000],
  ]);
  expect(muxRegisters(await subsystemOf('am335x', ''))).toEqual([]);
});

test('a mux that the driver refuses is not written', async () => {
  const [gpcfg] = muxRegisters(await subsystemOf('am64x', 'user { ti,prus = <&pru0_0>; ti,pruss-gp-mux-sel = <7>; };'));
  expect(gpcfg).toMatchObject({ value: 0, fields: [{ doubt: 'The driver refuses mux 7' }] });
});

test('routes fill a byte of a channel map and of a host map, and their enable bits', async () => {
  expect(
    rows(interruptRegisters(await subsystemOf('am64x', listener('<24 0 2>, <25 1 3>, <63 7 9>, <200 8 8>')), false)),
  ).toEqual([
    ['CMR6', 0x30020418, 0x00000100],
    ['CMR15', 0x3002043c, 0x07000000],
    ['HMR0', 0x30020800, 0x00000302],
    ['HMR1', 0x30020804, 0x09000000],
    ['ESR0', 0x30020300, 0x03000000],
    ['ESR1', 0x30020304, 0x80000000],
    ['HIER', 0x30021500, 0x0000020c],
  ]);
});

test('vring routes count only under RPMsg, where a conflict is said', async () => {
  const subsystem = await subsystemOf('am64x', listener('<16 8 8>'));
  const doubts = (rpmsg) =>
    interruptRegisters(subsystem, rpmsg).flatMap(({ fields }) => fields.flatMap(({ doubt }) => doubt ?? []));
  expect(doubts(false)).toEqual([]);
  expect(doubts(true)).toEqual([expect.stringContaining('asks for channel')]);
});

test('the vring of a disabled core enables no event, even under RPMsg', async () => {
  const eventsWith = async (status) => {
    const { model } = await analyseText(`${board('am64x', '')}\n&pru0_0 { status = "${status}"; };`);
    return interruptRegisters(model.subsystems[0], true).find(({ name }) => name === 'ESR0').value;
  };
  expect((await eventsWith('okay')) - (await eventsWith('disabled'))).toBe(1 << 16);
});
