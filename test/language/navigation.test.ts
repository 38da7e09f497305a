import { describe, expect, test } from 'vitest';
import { definitionAt } from '../../src/language/definition';
import { foldsOf } from '../../src/language/folding';
import { outlineOf } from '../../src/language/outline';
import { referencesAt } from '../../src/language/references';
import { rename } from '../../src/language/rename-nearby';
import { SourceFile } from '../../src/source/source-file';
import { applyEdits } from '../../src/source/span';
import { board, open, shown } from './support';

const files = { 'soc.dtsi': '#define RATE 5\n/ {\n\tclk: clock {\n\t\trate = <RATE>;\n\t};\n};' };
const onSoc = (body) => `/dts-v1/;\n#include "soc.dtsi"\n${body}`;

describe('definition', () => {
  test.each([
    ['a label', onSoc('/ { a = <&c‸lk>; };'), 'soc.dtsi:3 clk'],
    ['a label, from its ampersand', onSoc('‸&clk { };'), 'soc.dtsi:3 clk'],
    ['a label in a macro’s body', onSoc('#define USE <&cl‸k>'), 'soc.dtsi:3 clk'],
    ['a path', onSoc('&{/clo‸ck} { };'), 'soc.dtsi:3 clock'],
    ['a node that is opened again', onSoc('/ { clo‸ck { }; };'), 'soc.dtsi:3 clock'],
    ['an overridden property', onSoc('&clk { ra‸te = <1>; };'), 'soc.dtsi:4 rate'],
    ['a macro', onSoc('/ { a = <(1 + RA‸TE)>; };'), 'soc.dtsi:1 RATE'],
    ['a macro that is later redefined', onSoc('/ { a = <RA‸TE>; };\n#undef RATE\n#define RATE 6'), 'soc.dtsi:1 RATE'],
    ['an include', '/dts-v1/;\n#include "so‸c.dtsi"', 'soc.dtsi:1'],
    [
      'a built-in label, from a fragment',
      'a { ti,prus = <&tx_pru0‸_0>; };',
      /^<built-in>\/socs\/\w+\.dtsi:\d+ tx_pru0_0$/,
    ],
  ])('of %s', async (_name, text, expected) => {
    const { analysis, at } = await open(text, { files });
    expect(shown(definitionAt(...at), analysis)).toMatch(expected);
  });

  test('none for a label from the rest of the board', async () => {
    expect(definitionAt(...(await open('&else‸where { a; };')).at)).toBeUndefined();
  });
});

test('references include those by path and through macros, and none in comments or strings', async () => {
  const { analysis, at } = await open(
    onSoc('#define REF(x) &c##x\n&c‸lk { }; // &clk\n/ { a = &{/clock}, "&clk", <REF(lk)>; };'),
    { files },
  );
  expect(
    referencesAt(...at)
      .map((span) => shown(span, analysis))
      .sort(),
  ).toEqual(['board.dts:4 clk', 'board.dts:5 &{/clock}', 'board.dts:5 REF(lk)', 'soc.dtsi:3 clk']);
});

describe('rename', () => {
  async function renamed(text, newName, more = {}) {
    const { at, files: store } = await open(text, { files: { ...files, ...more } });
    const edits = await rename(...at, newName, store);
    if (edits.refusal) return edits.refusal;
    const textOf = (path) =>
      applyEdits(
        store.get(path).text,
        edits.filter(({ file }) => file === path),
      );
    return Object.fromEntries(edits.map(({ file }) => [file, textOf(file)]));
  }

  test('reaches includes, macro bodies and skipped branches', async () => {
    const body = (name, cursor = '') =>
      onSoc(`#define USE <&${name}>\n&${cursor}${name} { clk = USE; }; // clk\n#if 0\n&${name} { };\n#endif`);
    expect(await renamed(body('clk', '‸'), 'osc')).toEqual({
      'board.dts': body('osc'),
      'soc.dtsi': files['soc.dtsi'].replace('clk', 'osc'),
    });
  });

  test('reaches other boards that share the file, and their overlays, but no stranger', async () => {
    const more = { 'other.dts': onSoc('&clk { };'), 'other-cape.dtso': '&clk { };', 'stranger.dts': '&clk { };' };
    expect(Object.keys(await renamed(onSoc('&c‸lk { };'), 'osc', more)).sort()).toEqual([
      'board.dts',
      'other-cape.dtso',
      'other.dts',
      'soc.dtsi',
    ]);
  });

  test('an overlay goes with the board that it is named after, and one of no board is in doubt', async () => {
    const more = { 'other.dts': '/ { clk: b { }; };', 'other-cape.dtso': '&clk { };', 'board-cape.dtso': '&clk { };' };
    const text = onSoc('&c‸lk { };');
    expect(Object.keys(await renamed(text, 'osc', more)).sort()).toEqual(['board-cape.dtso', 'board.dts', 'soc.dtsi']);
    expect(await renamed(text, 'osc', { ...more, 'cape.dtso': '&clk { };' })).toContain('cape.dtso also uses clk');
    expect(await renamed(text, 'osc', { 'cape.dtso': '&clk { };' })).toHaveProperty(['cape.dtso'], '&osc { };');
  });

  test('leaves another board’s own label of that name alone', async () => {
    const result = await renamed(onSoc('/ { l‸ed: a { }; };'), 'lamp', { 'other.dts': onSoc('/ { led: b { }; };') });
    expect(Object.keys(result)).toEqual(['board.dts']);
  });

  test.each([
    ['a built-in label', board('&pru‸0_0 { };'), 'x', 'built-in am64x.dtsi'],
    [
      'a pasted use',
      onSoc('#define REF(x) &c##x\n&c‸lk { a = <REF(lk)>; };'),
      'x',
      'A macro puts clk together at board.dts:4',
    ],
    [
      'a pasted definition',
      onSoc('#define NODE(n) led##n: a { };\n/ { NODE(0) };\n&le‸d0 { };'),
      'x',
      'A macro puts led0 together',
    ],
    ['a label defined elsewhere', '&else‸where { a; };', 'x', 'defined outside'],
    ['a property', onSoc('&clk { ra‸te; };'), 'x', 'Only a label'],
    ['a bad name', onSoc('&c‸lk { };'), 'a-b', 'letters, digits and underscores'],
    ['a macro’s name', onSoc('&c‸lk { };'), 'RATE', 'is a macro'],
    ['a name in use', onSoc('/ { b: c { }; }; &c‸lk { };'), 'b', 'b already labels /c'],
  ])('refuses %s', async (_name, text, newName, reason) => expect(await renamed(text, newName)).toContain(reason));

  test('refuses where a shared file could mean another label', async () => {
    const more = {
      'common.dtsi': '&clk { };',
      'a.dts': onSoc('#include "common.dtsi"'),
      'b.dts': '/ { clk: x { }; };\n#include "common.dtsi"',
    };
    expect(await renamed(onSoc('&c‸lk { };'), 'osc', more)).toContain(
      'common.dtsi also uses clk, and could mean this one or the one in b.dts',
    );
  });
});

describe('structure', () => {
  const text = [
    '/*',
    ' * Title',
    ' */',
    '#include "a"',
    '#include "b"',
    '#define N 1',
    '/ {',
    '\tl: a@1 {',
    '\t\tti,b = <1>,',
    '\t\t       <2>;',
    '\t\tc;',
    '\t};',
    '};',
    '#if N',
    '&l {',
    '\td;',
    '#endif',
  ];
  const file = new SourceFile('a.dtsi', text.join('\n'));

  test('the outline, with a block that is not closed', () => {
    const names = (items) =>
      items.map(({ labels, name, children }) => [[...labels, name].join(':'), ...names(children)]);
    expect(names(outlineOf(file))).toEqual([['N'], ['/', ['l:a@1', ['ti,b'], ['c']]], ['&l', ['d']]]);
  });

  test('folds', () => {
    expect(foldsOf(file).map(({ start, end }) => `${start}-${end}`)).toEqual([
      '1-3',
      '4-5',
      '7-12',
      '8-11',
      '9-10',
      '14-16',
      '15-17',
    ]);
  });
});
