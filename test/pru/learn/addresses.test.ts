import { expect, test } from 'vitest';
import { constantEntries, patternOf, pointAt } from '../../../src/pru/learn/constant-table';
import { aliasesOf, areaAt, memoryMap, parseAddress } from '../../../src/pru/learn/memory-map';
import { board } from '../../diagram/support';
import { analyseText } from '../../support/analyse';

const subsystemOf = async (soc, title) =>
  (await analyseText(board(soc))).model.subsystems.find((one) => one.title === title);
const starts = (map) => Object.fromEntries(map.map(({ title, start }) => [title, start]));

test.each(['am335x', 'ti-legacy/am335x'])('slice 1 of %s sees the data RAMs swapped', async (soc) => {
  const subsystem = await subsystemOf(soc, 'PRU-ICSS');
  const [arm, first, second] = [undefined, ...subsystem.cores].map((core) => starts(memoryMap(subsystem, core)));
  expect(arm).toMatchObject({ 'Data RAM 0': 0x4a300000, 'Data RAM 1': 0x4a302000, 'PRU1 instruction RAM': 0x4a338000 });
  expect(first).toMatchObject({
    'Data RAM 0': 0,
    'Data RAM 1': 0x2000,
    'Shared RAM': 0x10000,
    INTC: 0x20000,
    CFG: 0x26000,
  });
  expect(second).toMatchObject({ 'Data RAM 0': 0x2000, 'Data RAM 1': 0, 'PRU1 control': 0x24000 });
  expect(second).not.toHaveProperty('PRU1 instruction RAM');
});

test('an address is found with its other names', async () => {
  const map = memoryMap(await subsystemOf('am64x', 'ICSSG1'));
  expect(aliasesOf(areaAt(map, 0x30082104), 0x30082104)).toEqual({
    offset: 0x104,
    physical: 0x30082104,
    local: [0x2104, 0x104],
  });
  expect(areaAt(map, 0x3009ffff).title).toBe('Shared RAM');
  expect(areaAt(map, 0x300a0000).title).toBe('INTC');
  expect(areaAt(map, 0x3007ffff)).toBeUndefined();
});

test('the small subsystem of AM437x has no shared RAM', async () => {
  expect(starts(memoryMap(await subsystemOf('am437x', 'PRU-ICSS0')))).not.toHaveProperty('Shared RAM');
});

test('addresses are read as people and manuals write them', () => {
  expect(['0x4A30_0000', ' 4a300000', '4A30 0000h'].map(parseAddress)).toEqual(Array(3).fill(0x4a300000));
  expect(['', '0x', 'ram', '-1'].map(parseAddress)).toEqual(Array(4).fill(undefined));
});

test('the constant table has the layout of the AM335x’s manual', () => {
  expect(
    constantEntries('am335x').map((entry) => [
      entry.name,
      patternOf(entry),
      entry.register,
      entry.registerOffset,
      entry.shift,
    ]),
  ).toEqual([
    ['C24', '0x00000n00', 'CTBIR0', 0x20, 0],
    ['C25', '0x00002n00', 'CTBIR0', 0x20, 16],
    ['C26', '0x0002en00', 'CTBIR1', 0x24, 0],
    ['C27', '0x00032n00', 'CTBIR1', 0x24, 16],
    ['C28', '0x00nnnn00', 'CTPPR0', 0x28, 0],
    ['C29', '0x49nnnn00', 'CTPPR0', 0x28, 16],
    ['C30', '0x40nnnn00', 'CTPPR1', 0x2c, 0],
    ['C31', '0x80nnnn00', 'CTPPR1', 0x2c, 16],
  ]);
});

test('an entry is pointed in steps of 256 bytes, within its window', () => {
  const [c24, c25, , , c28, , , c31] = constantEntries('am335x');
  expect(pointAt(c28, 0x10000)).toEqual({ value: 0x100, remainder: 0 });
  expect(pointAt(c25, 0x2f34)).toEqual({ value: 0xf0000, remainder: 0x34 });
  expect(pointAt(c31, 0x80ffff00)).toEqual({ value: 0xffff0000, remainder: 0 });
  expect([pointAt(c24, 0x1000), pointAt(c25, 0x1fff), pointAt(c31, 0x81000000)]).toEqual(Array(3).fill(undefined));
});
