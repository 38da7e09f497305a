import { expect, test } from 'vitest';
import { board, compiled } from './support';

test('a later block overrides in place, and the overridden statement is remembered', () => {
  const result = compiled(board('n: node { a = <1>; b; };', '', '&n { a = <2>; c; };'));
  const { overridden, at } = result.property('a', '/node');
  expect(result.names('/node')).toEqual(['a', 'b', 'c']);
  expect([at, ...overridden.map((earlier) => earlier.at)].map(result.written)).toEqual(['a = <2>;', 'a = <1>;']);
  expect(at.order).toBeGreaterThan(overridden[0].at.order);
});

test('what is deleted is remembered, and gets its old place back if it is written again', () => {
  const result = compiled(
    board('a; b; c; n { }; m { };', '', '/ { /delete-property/ a; /delete-property/ b; /delete-node/ n; };\n/ { a; };'),
  );
  expect([result.names(), result.children()]).toEqual([['a', 'c'], ['m']]);
  expect(result.tree.root.deletions.map(({ at }) => result.written(at))).toEqual([
    '/delete-property/ b;',
    '/delete-node/ n;',
  ]);
});

test('phandles count up in the order of use, around the written ones', () => {
  expect(compiled(board('p = <&c &b &a &{/c}>; a: a { }; b: b { phandle = <1>; }; c: c { };')).cells('p')).toEqual([
    2, 1, 3, 2,
  ]);
});

test('/omit-if-no-ref/ drops a node that nothing names, unless symbols are wanted', () => {
  const text = board('p = <&a>; /omit-if-no-ref/ a: a { }; /omit-if-no-ref/ b: b { };');
  expect(compiled(text).children()).toEqual(['a']);
  expect(compiled(text, { symbols: true }).children()).toEqual(['a', 'b', '__symbols__']);
});

test('a reference to a deleted node points at the deletion', () => {
  const { findings, written } = compiled(board('p = <&n>; n: node { };', '', '/delete-node/ &n;'));
  expect(findings).toMatchObject([{ rule: 'tree/unknown-reference', message: 'The node with the label n is deleted' }]);
  expect(written(findings[0].related[0].at)).toBe('/delete-node/ &n;');
});

test.each([
  ['a; a;', 'tree/duplicate-property a'],
  ['n { }; n { };', 'tree/duplicate-node n'],
  ['x: a { }; x: b { };', 'tree/duplicate-label x'],
  ['a { phandle = <1>; }; b { phandle = <1>; };', 'tree/phandle <1>'],
  ['n { name = "m"; };', 'tree/name-property "m"'],
  ['n#1 { };', 'tree/name-characters n#1'],
  ['p = <&none>, <&none>;', 'tree/unknown-reference &none'],
])('rejects %j', (body, problem) => {
  expect(compiled(board(body)).problems).toEqual([problem]);
});
