import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatEdits } from '../../src/language/format/format';
import { continuationIndent } from '../../src/language/format/indent';
import { SourceFile } from '../../src/source/source-file';
import { applyEdits } from '../../src/source/span';

const format = (text) => applyEdits(text, formatEdits(new SourceFile('board.dts', text)));
const lines = (...parts) => `${parts.join('\n')}\n`;

describe('the kernel’s style', () => {
  test.each([
    [
      'statements, indentation and blank lines',
      '\n/dts-v1/;\n\n\n/{model="x" ;a:b@1{reg=< 1   2 >,<3 4>;\n\n}\n;c{};};  ',
      lines(
        '/dts-v1/;',
        '',
        '/ {',
        '\tmodel = "x";',
        '',
        '\ta: b@1 {',
        '\t\treg = <1 2>, <3 4>;',
        '\t};',
        '',
        '\tc {};',
        '};',
      ),
    ],
    [
      'continued entries stand under the first',
      lines('&a {', 'ti,prus = <&a>,', '<&b>;', 'reg = <1 2', '3 4>;', '};'),
      lines('&a {', '\tti,prus = <&a>,', '\t\t  <&b>;', '\treg = <1 2', '\t       3 4>;', '};'),
    ],
    [
      'a list that opens at the end of its line',
      lines('&a {', 'pins = <', 'PAD(1,  2)   /* one */', ' 0x10   3', '  >;', '};'),
      lines('&a {', '\tpins = <', '\t\tPAD(1,  2)   /* one */', '\t\t0x10   3', '\t>;', '};'),
    ],
    [
      'a node’s comment stays with it',
      lines('&a {', 'b; // why', '/*', '* About c', '*/', 'c', '{', '};', '};'),
      lines('&a {', '\tb; // why', '', '\t/*', '\t * About c', '\t */', '\tc {', '\t};', '};'),
    ],
    [
      'each branch of a conditional starts at one depth',
      lines('#ifdef A', '&a {', '#else', '&b {', '#endif', 'c;', '};'),
      lines('#ifdef A', '&a {', '#else', '&b {', '#endif', '\tc;', '};'),
    ],
    [
      'a missing semicolon or brace does not shift what follows',
      lines('&a {', 'b = <&', 'c = <1>;', '', '&d {', 'e;', '};'),
      lines('&a {', '\tb = <&', '\tc = <1>;', '', '&d {', '\te;', '};'),
    ],
  ])('%s', (_name, text, expected) => {
    expect(format(text)).toBe(expected);
    expect(format(expected)).toBe(expected);
  });

  test('continuationIndent uses tabs, then spaces', () => {
    expect(continuationIndent('\t\tfirmware-name = ')).toBe('\t\t\t\t');
    expect(continuationIndent('\treg = ')).toBe('\t      ');
  });
});

describe('what could change the bytes is left alone', () => {
  test.each([
    ['stringified arguments', lines('&a {', '\tb = STR(x,y  =<z >;{});', '};')],
    ['a macro’s body', lines('#define  NODE(n)  n{ \\', '   a=<1>;}')],
    ['a spliced name', lines('&a {', '\tlong-\\', 'name;', '};')],
    ['a continued line comment', lines('// one \\', '   two;three;')],
    ['a name that would become a directive', lines('&a {', '\tb; #line-cells = <1>;', '};')],
    ['a string that runs over lines', lines('&a {', '\tb = "one', '  two;three";', '};')],
    ['the line of __LINE__', lines('&a {', '', '', '\tb; c = <__LINE__>;', '};')],
  ])('%s', (_name, text) => expect(format(text)).toBe(text));
});

test('any text keeps all but its white space, and settles in one pass', () => {
  const pieces = [
    ...'{};=<>[](),&/" \t\n\n',
    'a',
    'b:',
    '&c',
    '1',
    '"s"',
    '/* c */',
    '/*\n c\n*/',
    '// c\n',
    '\\\n',
    '/bits/',
  ];
  const texts = fc.array(fc.constantFrom(...pieces, '\n#if A\n', '\n#else\n', '\n#endif\n'), {
    maxLength: 40,
    size: 'max',
  });
  fc.assert(
    fc.property(texts, (parts) => {
      const once = format(parts.join(''));
      expect(once.replace(/\s/g, '')).toBe(parts.join('').replace(/\s/g, ''));
      expect(format(once)).toBe(once);
    }),
    { seed: 5, numRuns: 3000 },
  );
});
