import { expect, test } from 'vitest';
import { nestedGroup, usedGroup, visibleRows } from '../../../../src/app/features/files/tree-rows';

const outline = (group) => visibleRows([group], () => true).map(({ depth, name }) => '  '.repeat(depth) + name);

test('folders come first, in natural order, and a chain of lone folders is one row', () => {
  const paths = ['linux/z.dts', 'linux/arch/arm/dts/b10.dts', 'linux/arch/arm/dts/b9.dts', 'linux/include/a.h'];
  expect(outline(nestedGroup('key', 'linux', paths, 'linux/'))).toEqual([
    'linux',
    '  arch/arm/dts',
    '    b9.dts',
    '    b10.dts',
    '  include',
    '    a.h',
    '  z.dts',
  ]);
});

test('a board’s files stay in reading order, with like names told apart and headers last', () => {
  const paths = ['l/ti/board.dts', 'l/include/dt-bindings/irq.h', 'l/ti/soc.dtsi', 'l/common/soc.dtsi'];
  expect(outline(usedGroup(paths)).slice(1)).toEqual([
    '  board.dts',
    '  soc.dtsi',
    '  common/soc.dtsi',
    '  Headers',
    '    irq.h',
  ]);
});
