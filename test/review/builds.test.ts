import { expect, test } from 'vitest';
import { compositesIn } from '../../src/review/builds';

const partsIn = (text) =>
  compositesIn('dts/Makefile', text).map(({ name, board, overlays }) => [name, board, ...overlays]);

test('reads composites over continued lines, with += and variables, and not from comments', () => {
  const text =
    'COMMON := c.dtbo\na-x-dtbs := a.dtb \\\n\tx.dtbo # y.dtbo\nb-x-dtbs += b.dtb\nb-x-dtbs += $(COMMON)\n# d-dtbs := d.dtb x.dtbo\ndtb-$(CONFIG_X) += a.dtb\n';
  expect(partsIn(text)).toEqual([
    ['a-x', 'dts/a.dts', 'dts/x.dtso'],
    ['b-x', 'dts/b.dts', 'dts/c.dtso'],
  ]);
});

test('flattens a composite of a composite', () => {
  expect(partsIn('idk-dtbs := evm.dtb b.dtbo\nevm-dtbs := base.dtb a.dtbo\n')[0]).toEqual([
    'idk',
    'dts/base.dts',
    'dts/a.dtso',
    'dts/b.dtso',
  ]);
});

test('ends on cycles and on variables that double', () => {
  expect(partsIn('a-dtbs := a.dtb x.dtbo\n')).toEqual([['a', 'dts/a.dts', 'dts/x.dtso']]);
  expect(partsIn(`X := x.dtbo\n${'X := $(X) $(X)\n'.repeat(100)}a-dtbs := b.dtb $(X)\n`)).toEqual([]);
});
