import { expect, test } from 'vitest';
import { textAfter } from './support';

const HEAD = '/dts-v1/;\n#define TWO <1>, <2>\n#define PAIR 1 2\n/ {\n\t';
const TAIL = '\n};\n';

async function list(statement, entries, width = 1) {
  const text = await textAfter(HEAD + statement + TAIL, [
    { kind: 'set-entries', node: '/', name: 'p', width, entries },
  ]);
  return text.slice(HEAD.length, -TAIL.length);
}

const COMMENTED = 'p = <1>, /* one */\n\t    <2>,\n\t    <3>; // three';

test.each([
  ['appends', 'p = <1>;', [0, '2'], 'p = <1>, <2>;'],
  ['appends inside shared brackets', 'p = <1 2>;', [0, 1, '3'], 'p = <1 2 3>;'],
  ['appends on a line of its own', 'p = "a",\n\t    "b";', [0, 1, '"c"'], 'p = "a",\n\t    "b",\n\t    "c";'],
  ['appends after a comment', 'p = <1>; // one', [0, '2'], 'p = <1>, // one\n\t    <2>;'],
  ['prepends', 'p = <1>, <2>;', ['0', 0, 1], 'p = <0>, <1>, <2>;'],
  ['keeps spelling', 'p = <0x10>, <(1 + 1)>;', [1, 0], 'p = <(1 + 1)>, <0x10>;'],
  ['removes the first with its comment', COMMENTED, [1, 2], 'p = <2>,\n\t    <3>; // three'],
  ['removes the last with its comment', COMMENTED, [0, 1], 'p = <1>, /* one */\n\t    <2>;'],
  ['moves comments along', COMMENTED, [2, 1, 0], 'p = <3>, // three\n\t    <2>,\n\t    <1>; /* one */'],
  ['moves inner comments', 'p = <1 /* a */>, <2 /* b */>;', [1, 0], 'p = <2 /* b */>, <1 /* a */>;'],
  ['moves leading comments', 'p = /* a */ <1>, /* b */ <2>;', [1, 0], 'p = /* b */ <2>, /* a */ <1>;'],
  [
    'moves a comment on the line above',
    'p = <1>,\n\t    <2>,\n\t    /* c */\n\t    <3>;',
    [0, 2, 1],
    'p = <1>,\n\t    /* c */\n\t    <3>,\n\t    <2>;',
  ],
  ['keeps later code out of a moved comment', 'p = <1>, // one\n\t    <2>; q;', [0], 'p = <1>; // one\n\t q;'],
  ['keeps the lines of a grid', 'p = <1>, <2>,\n\t    <3>, <4>;', [0, 1, 3], 'p = <1>, <2>,\n\t    <4>;'],
  ['writes out a macro of two entries', 'p = <PAIR>;', [1, 0], 'p = <2 1>;'],
  ['writes out a macro with brackets', 'p = TWO;', [1], 'p = <2>;'],
  ['unpacks bytes', 'p = [00 00 00 01 00 00 00 02];', [1, 0], 'p = <2>, <1>;'],
  ['unpacks strings', 'p = "a\\0b";', [1, 0], 'p = "b", "a";'],
  ['creates the property', 'q;', ['1', '2'], 'q;\n\tp = <1>, <2>;'],
  ['deletes an emptied property', 'q;\n\tp = <1>;', [], 'q;'],
])('%s', async (_, statement, entries, expected) => {
  expect(await list(statement, entries)).toBe(expected);
});

test('an entry may be several cells, or a macro of as many', async () => {
  expect(await list('p = <PAIR>, <3 4>;', [1, '5 6', 0], 2)).toBe('p = <3 4>, <5 6>, <PAIR>;');
  expect(await list('p = <1>, <2 3 4>;', [1, 0], [1, 3])).toBe('p = <2 3 4>, <1>;');
});

test('a full line is broken', async () => {
  const name = `"${'x'.repeat(60)}"`;
  expect(await list(`p = ${name};`, [0, name])).toBe(`p = ${name},\n\t    ${name};`);
});

test('a list with a directive inside is left to the user', async () => {
  await expect(list('p = <1>,\n#ifndef X\n<2>,\n#endif\n<3>;', [2, 1, 0])).rejects.toThrow('directives');
});
