import { expect, test } from 'vitest';
import { searchRows, termsOf, treeRows } from '../../src/app/features/tree/rows';
import { mergedTree } from '../../src/language/merged-tree';
import { open } from './support';

const files = {
  'soc.dtsi':
    '/ { bus: bus {\nstatus = "okay";\nold = <(8 * 4)>;\ngone { };\nl: labelled { };\nuart { rate = <9600>; }; }; };',
};
const text =
  '/dts-v1/;\n#include "soc.dtsi"\n&bus { status = "disabled";\n/delete-property/ old;\n/delete-node/ gone; };\n/delete-node/ &l;\n/ { link = <&bus>; };';
const nodes = mergedTree((await open(text, { files })).analysis);
const named = (rows) => rows.map(({ node, statement }) => statement?.name ?? node.path);

test('each statement has its place, and what it replaced follows it', () => {
  const bus = nodes.find(({ path }) => path === '/bus');
  expect(
    bus.statements.map(({ name, value, state, place }) => [name, value, state, place].filter(Boolean).join(' | ')),
  ).toEqual([
    'status | "disabled" | set | board.dts:3',
    'status | "okay" | overridden | soc.dtsi:2',
    'phandle | <1> | generated | soc.dtsi:1',
    '/delete-property/ old | deletion | board.dts:4',
    'old | <0x20> | deleted | soc.dtsi:3',
    '/delete-node/ gone | deletion | board.dts:5',
    'gone { … } | deleted | soc.dtsi:4',
    '/delete-node/ labelled | deletion | board.dts:6',
    'labelled { … } | deleted | soc.dtsi:5',
  ]);
  expect(nodes.map(({ state }) => state)).toEqual(['enabled', 'disabled', 'disabled']);
});

test('a closed node hides all below it', () => {
  expect(named(treeRows(nodes, new Set(['/', '/bus/uart'])))).toEqual(['/', 'link', '/bus']);
});

test.each([
  ['9600', ['/bus/uart', 'rate']],
  ['UART', ['/bus/uart']],
  ['bus rate', ['/bus/uart', 'rate']],
  ['&bus', ['/', 'link', '/bus']],
  ['/bus/u', ['/bus/uart']],
  ['overridden', ['/bus', 'status']],
  ['nothing', []],
])('a search for %s', (query, expected) =>
  expect(named(searchRows(nodes, termsOf(query), new Set()))).toEqual(expected),
);
