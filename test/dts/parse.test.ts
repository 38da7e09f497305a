import { expect, test } from 'vitest';
import { compile } from '../../src/dts/compile';
import { cellsOf } from '../../src/dts/values';
import { applyEdits } from '../../src/source/span';
import { board, compiled, storeOf } from './support';

test('reads every kind of value', () => {
  const result = compiled(
    board(String.raw`a = /bits/ 8 <1 (-1) 'x'>, /bits/ 16 <0x1234>; b = /bits/ 64 <(1 << 63 | 010)>; c = [00 ff], "\x41\n";
      d = /incbin/("data", 1, 2); e = &n; n: node { };`),
    { files: { data: 'abcd' } },
  );
  expect(result.problems).toEqual([]);
  expect(result.bytes('a')).toEqual([1, 255, 120, 0x12, 0x34]);
  expect(result.cells('b')).toEqual([0x80000000, 8]);
  expect(result.bytes('c')).toEqual([0, 255, 65, 10, 0]);
  expect(result.bytes('d')).toEqual([98, 99]);
  expect(result.strings('e')).toEqual(['/node']);
});

test('counts in unsigned 64 bits, with the precedence of C', () => {
  expect(compiled(board('a = <(1 + 2 * 3) (-1 > 0) (~0 >> 60) (1 << 64) (0 ? 1 : 2)>;')).cells('a')).toEqual([
    7, 1, 15, 0, 2,
  ]);
});

test.each([
  ['a = <1>', 'syntax/unexpected >'],
  ['a = <1 2', 'syntax/unexpected 2'],
  ['a = <1;', 'syntax/unexpected 1'],
  ['a = <1, 2>;', 'syntax/unexpected ,'],
  ['a = <1> <2>;', 'syntax/unexpected >'],
  ['a = "x;', 'syntax/unclosed "x;'],
  ['a =', 'syntax/unexpected ='],
  ['a = <&', 'syntax/unexpected &'],
  ['ti,pr', 'syntax/unexpected ti,pr'],
  ['a = <(1 + >;', 'syntax/unexpected >'],
  ['a = <09>;', 'syntax/value 09'],
  ['a = <(1 / 0)>;', 'syntax/value (1 / 0'],
  ['a = <0x100000000>;', 'syntax/truncated 0x100000000'],
  ['a = <GIC_SPY 1>, <GIC_SPY 2>;', 'syntax/unknown-macro GIC_SPY'],
  ['a = [0x1];', 'syntax/unexpected 0x1'],
  ['$', 'syntax/unexpected $'],
])('a half-typed %j gives one finding, and the rest of the tree stands', (line, problem) => {
  const result = compiled(board(`\tbefore = "b";\n\t${line}\n\tafter = "a";\n\tchild { inner; };`));
  expect(result.problems).toEqual([problem]);
  expect([result.strings('before'), result.strings('after'), result.names('/child')]).toEqual([
    ['b'],
    ['a'],
    ['inner'],
  ]);
});

test('a missing }; is put on the node whose indentation gives it away', () => {
  const text = '/dts-v1/;\n/ {\n\ta {\n\t\tx;\n\n\tl: b {\n\t};\n};\n&l { y; };\n';
  const result = compiled(text);
  expect(result.problems).toEqual(['syntax/unclosed a']);
  expect(result.names('/a/b')).toEqual(['y']);
});

test('a }; too many is one error', () => {
  expect(compiled(board('a { };\n};\nb { };\nc { };')).problems).toEqual(['syntax/unexpected b']);
});

test('a property after a child is an error', () => {
  expect(compiled(board('n { };\nlate;')).problems).toEqual(['syntax/property-order late;']);
});

test.each(['a = <1>\nb;', 'a = <1\nb;', 'a = "x" "y";', 'a = <GIC_SPY>;', 'a = <&nodee>; node: n { };'])(
  'the fix for %j mends it',
  (body) => {
    const text = board(body, '#define GIC_SPI 0');
    const [{ span, text: insert }] = compiled(text).findings[0].fixes[0].changes;
    expect(compiled(applyEdits(text, [{ ...span, text: insert }])).problems).toEqual([]);
  },
);

test('an edit reuses the blocks above it, and leaves the earlier tree as it was', () => {
  const soc = '/ { plain = <1>; link = <&b>; a: a { }; b: b { }; };';
  const files = storeOf({ 'soc.dtsi': soc });
  const treeWith = (edit) => {
    files.set('board.dts', `/dts-v1/;\n#include "soc.dtsi"\n${edit}`);
    return compile(files, { board: 'board.dts' }).tree;
  };
  const linkIn = ({ root }) => cellsOf(root.properties.get('link'))[0];
  const [before, after] = [treeWith('&a { x; };'), treeWith('&b { phandle = <9>; };')];
  expect(after.root.properties.get('plain').parts).toBe(before.root.properties.get('plain').parts);
  expect([linkIn(before).value, linkIn(after).value]).toEqual([1, 9]);
  expect(linkIn(before).reference.target).toBe(before.byLabel.get('b'));

  files.set('soc.dtsi', soc.replace('<1>', '<2>'));
  expect(cellsOf(treeWith('').root.properties.get('plain'))[0].value).toBe(2);
});

test('a stray NUL is reported at its place', () => {
  expect(compiled(board('a;\0\nb;')).problems).toEqual(['syntax/unexpected \0']);
});
