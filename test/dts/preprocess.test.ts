import { expect, test } from 'vitest';
import { compile } from '../../src/dts/compile';
import { cellsOf, textsIn } from '../../src/dts/values';
import { FileStore } from '../../src/source/file-store';
import { board, compiled } from './support';

test('expands object-like, function-like and variadic macros', () => {
  const macros = '#define N 7\n#define ADD(a, b) ((a) + (b))\n#define ALL(first, ...) first __VA_ARGS__';
  expect(compiled(board('a = <N ADD(N, 1) ALL(1, 2)>;', macros)).cells('a')).toEqual([7, 8, 1, 2]);
});

test('stringifies and pastes, before and after expanding the argument', () => {
  const result = compiled(
    board('a = S(N), X(N); C(no, de) { };', '#define N 4\n#define S(x) #x\n#define X(x) S(x)\n#define C(a, b) a##b'),
  );
  expect(result.strings('a')).toEqual(['N', '4']);
  expect(result.children()).toEqual(['node']);
});

test('#address-cells is no directive, in a macro body either', () => {
  const result = compiled(board('#address-cells = <2>;\nBUS(b)', '#define BUS(n) n { \\\n#address-cells = <1>; };'));
  expect(result.problems).toEqual([]);
  expect([result.cells('#address-cells'), result.cells('#address-cells', '/b')]).toEqual([[2], [1]]);
});

test('a macro does not expand inside itself', () => {
  expect(compiled(board('a;', '#define a b\n#define b a')).names()).toEqual(['a']);
});

test('takes one branch of a conditional, with -D', () => {
  const text = board('#if defined(A) && A > 1\nbig;\n#elif defined A\nsmall;\n#else\nnone;\n#endif');
  expect([[], ['A'], ['A=2']].map((defines) => compiled(text, { defines }).names()[0])).toEqual([
    'none',
    'small',
    'big',
  ]);
});

test('__TIMESTAMP__ is the time that the file was changed', () => {
  const modified = () => new Date(2024, 2, 5, 14, 7, 9).getTime();
  const files = new FileStore({ read: () => board('t = __TIMESTAMP__;'), list: () => undefined, modified });
  expect(textsIn(compile(files, { board: 'a.dts' }).tree.root, 't')).toEqual(['Tue Mar  5 14:07:09 2024']);
});

test('looks for a quoted include beside its file, and for the other kind on the include path only', () => {
  const files = { 'x.h': '#define X 1', 'inc/x.h': '#define X 2' };
  const valueWith = (name) =>
    compiled(board('a = <X>;', `#include ${name}`), { files, includeRoots: [{ directory: 'inc' }] }).cells('a');
  expect([valueWith('"x.h"'), valueWith('<x.h>')]).toEqual([[1], [2]]);
});

test('/include/ brings in text without macros, and keeps its places', () => {
  const result = compiled(board('', '#define raw gone', '/include/ "raw.dtsi"'), {
    files: { 'raw.dtsi': '/ { raw = <5>; };' },
  });
  const [cell] = cellsOf(result.property('raw'));
  expect([cell.at.file, result.written(cell.at)]).toEqual(['raw.dtsi', '5']);
});

test('a cell lies at its own text, at an argument, or else at the use of the macro', () => {
  const result = compiled(board('a = <0x10 PAIR(7) (N + 1)>;', '#define N 3\n#define PAIR(x) x (N << 2)'));
  const cells = cellsOf(result.property('a'));
  expect(cells.map(({ at }) => result.written(at))).toEqual(['0x10', '7', 'PAIR(7)', '(N + 1)']);
  expect(result.written(cells[2].at.macro.definition)).toBe('PAIR');
});

test('a missing include is one error, with advice, and not one for each label that it would have had', () => {
  const { problems, findings } = compiled('/dts-v1/;\n#include "soc.dtsi"\n&uart { a = <IRQ &gic>; };');
  expect(problems).toEqual(['syntax/include-not-found "soc.dtsi"']);
  expect(findings[0].hint).toContain('-I DIR');
});

test.each([
  ['#if 1', 'syntax/directive #if 1'],
  ['#endif', 'syntax/directive #endif'],
  ['#if 1 +\n#endif', 'syntax/directive #if 1 +'],
  ['#error not this board', 'syntax/directive #error not this board'],
  ['#define F(a) a\nx = <F(1, 2)>;', 'syntax/macro F'],
  ['#define N 1\n#define N 2', 'syntax/macro-redefined N'],
])('reports %j once', (body, problem) => {
  expect(compiled(board(body)).problems).toEqual([problem]);
});
