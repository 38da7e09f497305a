import { expect, test } from 'vitest';
import { board, compiled } from './support';

const repeat = (count, piece) => Array.from({ length: count }, (_, index) => piece(index)).join('\n');
const doubling = `#define M0 1 1\n${repeat(40, (index) => `#define M${index + 1} M${index} M${index}`)}`;
const includeFan = Object.fromEntries(
  Array.from({ length: 30 }, (_, index) => [`${index}.h`, index < 29 ? `#include "${index + 1}.h"\n`.repeat(2) : '']),
);

test.each([
  ['bytes in one file', ' '.repeat(9 << 20), {}],
  ['characters of source', board('', '#include "a.h"\n'.repeat(5)), { 'a.h': ' '.repeat(4 << 20) }],
  ['levels of includes', '#include "board.dts"', {}],
  ['levels of includes', '/include/ "board.dts"', {}],
  ['20,000 includes', board('', '#include "0.h"'), includeFan],
  ['tokens of macro expansion', board('a = <M40>;', doubling), {}],
  [
    'tokens of macro expansion',
    board(`a = <${'D('.repeat(40)}x${')'.repeat(40)}>;`, '#define P(x) x##x\n#define D(x) P(x)'),
    {},
  ],
  ['levels of macro expansion', board(`a = <${'F('.repeat(300)}1${')'.repeat(300)}>;`, '#define F(x) x'), {}],
  ['nesting in an expression', board(`a = <${'('.repeat(9999)}1${')'.repeat(9999)}>;`), {}],
  ['nesting in an expression', board(`#if ${'!'.repeat(9999)}1\n#endif`), {}],
  ['levels of nested nodes', board('n {'.repeat(9999)), {}],
  [
    'levels of nested nodes',
    board(
      'l0: n { };',
      '',
      repeat(200, (index) => `&l${index} { l${index + 1}: n { }; };`),
    ),
    {},
  ],
  ['characters in a name', board(`${'n'.repeat(2000)};`), {}],
  ['50,000 nodes', board(repeat(60_000, (index) => `n${index} { };`)), {}],
  ['statements, cells and strings', board(`a = <${'1 '.repeat(1_100_000)}>;`), {}],
  ['errors and warnings', board('$;\n'.repeat(5000)), {}],
])('refuses input past the limit on %s', (limit, text, files) => {
  const { findings, tree } = compiled(text, { files });
  expect(findings.at(-1)).toMatchObject({ rule: 'syntax/limit', message: expect.stringContaining(limit) });
  expect(tree.nodes).toHaveLength(1);
});
