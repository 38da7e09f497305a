import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkBinding } from '../../src/analysis/binding-check';
import { builtInBindings } from '../../src/bindings/library';
import { compilePattern } from '../../src/bindings/pattern';
import { encodeText } from '../../src/source/decode';
import { SourceFile } from '../../src/source/source-file';
import { device, errorsFor, findingsFor, head, storeOf, TYPES } from './support';

const SOUND = device(`a,n: { $ref: ${TYPES}/uint32, maximum: 1, description: Für später }`);
const levels = (count, line) => Array.from({ length: count }, (_, level) => line(level)).join('\n');

test.each(['utf-8-bom', 'utf-16le', 'utf-16be', 'latin1'])('%s with CRLF gives the clean file’s answer', (encoding) => {
  const bytes = encodeText(SOUND.trimEnd(), { encoding, lineEnd: '\r\n' });
  expect(findingsFor([bytes], 'a,n = <2>;')).toEqual(findingsFor(SOUND, 'a,n = <2>;'));
});

test('the quotes of a Windows code page do not break a binding', () => {
  const bytes = encodeText(SOUND.replace('Für', '\x93Für\x94'), { encoding: 'latin1', lineEnd: '\n' });
  expect(findingsFor([bytes], 'a,n = <1>;')).toEqual([]);
});

test.each([
  ['bad YAML', 'a: [', 'not valid YAML'],
  ['a wrong kind', 'required: reg', 'required must be a list of names'],
  ['a bad pattern', 'patternProperties: { "(": true }', 'pattern cannot be used'],
  ['size', `description: ${'x'.repeat(3 << 20)}`, 'limit of 2 MiB'],
  ['nesting', `default: ${'['.repeat(5000)}${']'.repeat(5000)}`, 'limit of 100 levels'],
  ['many aliases', `a: &a 1\nb: [${'*a, '.repeat(2000)}]`, 'limit of 1000 aliases'],
  [
    'aliases that multiply',
    `a0: &a0 [1]\n${levels(40, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)}`,
    'limit of 200000 values',
  ],
  ['an alias inside itself', 'a: &a [*a]', 'limit of 100 levels'],
  ['a $ref loop', 'select: true\n$ref: "#"', 'loop'],
  [
    '$refs that multiply',
    `select: true\n$ref: '#/$defs/d0'\n$defs:\n${levels(40, (n) => `  d${n}: { allOf: [$ref: '#/$defs/d${n + 1}', $ref: '#/$defs/d${n + 1}'] }`)}`,
    'limit of 100000 steps',
  ],
])('a binding with %s is skipped with a note, and the others apply', (_, body, reason) => {
  expect(
    findingsFor([head('bad.yaml') + body, SOUND], 'a,n = <2>;').filter(({ rule }) => rule !== 'binding/unresolved-ref'),
  ).toMatchObject([
    { rule: 'binding/value' },
    { rule: 'binding/broken', severity: 'note', message: '0.yaml is skipped', hint: expect.stringContaining(reason) },
  ]);
});

test('a $ref to something that is no schema leads nowhere', () => {
  const binding = device('', "select: { $ref: '#/default' }\ndefault: { required: 1, type: nonsense }");
  expect(errorsFor([binding, head('dt-core.yaml')], '')).toEqual([]);
});

test('a lone dash in a flow list is text', () => {
  expect(errorsFor(device('a,s: { enum: [x, -] }'), 'a,s = "-";')).toEqual([]);
});

test('names that JavaScript objects inherit are names like any other', () => {
  expect(errorsFor(device(), 'constructor; __proto__; toString { };')).toHaveLength(3);
});

test('a mangled binding never throws', async () => {
  const text = `${SOUND}if: { required: [reg] }\nthen: { oneOf: [{ $ref: '#/properties' }, { not: { items: [true] } }] }\nexamples:\n  - |\n    dev { compatible = "acme,dev"; reg = <1 2>; };\n`;
  const edit = fc.tuple(
    fc.nat(text.length),
    fc.nat(12),
    fc.constantFrom('', '[', ': ', '\n', '- ', 'true', '0', '{}', '#/'),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { maxLength: 3 }), async (edits) => {
      const mangled = edits.reduce(
        (it, [at, length, insert]) => it.slice(0, at) + insert + it.slice(at + length),
        text,
      );
      expect(() => findingsFor(mangled, 'a,n = <2>; reg = <1 2 3>;')).not.toThrow();
      const { findings } = await checkBinding(new SourceFile('dev.yaml', mangled), storeOf(), builtInBindings());
      for (const { at } of findings) expect(at.file).toBe('dev.yaml');
    }),
    { seed: 1, numRuns: 150 },
  );
});

describe('patterns', () => {
  test.each([
    ['^a{,2}$', 'aa', 'aaa'],
    ['^a\\-b\\Z', 'a-b', 'a-bZ'],
    ['(?i)\\Aab', 'AB', 'cab'],
    ['^(?P<x>a)(?P=x)(?#twice)$', 'aa', 'ab'],
    ['^[]a]$', ']', 'b'],
    ['(?<!,nr)(-gpio)+s?$', 'a-gpios', 'a,nr-gpios'],
  ])('%s is read as Python reads it', (source, good, bad) => {
    expect([good, bad].map((text) => compilePattern(source).test(text))).toEqual([true, false]);
  });

  test.each([
    '^(a+)+$',
    '^(a|aa)*$',
    '^(?=(a*)*$)',
    `^${'a*'.repeat(20)}$`,
    `^${'a?'.repeat(60)}a{60}$`,
    `^${'(a|a)'.repeat(60)}$`,
  ])('%s does not run away', (source) => {
    const text = 'a'.repeat(60);
    expect([text, `${text}!`].map((it) => compilePattern(source).test(it))).toEqual([true, false]);
  });

  test('the bounded matcher agrees with the platform’s', () => {
    const { piece } = fc.letrec((tie) => ({
      piece: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('a', 'b', '[ab]', '.', '^', '$', '\\b', '(?<!a)'),
        fc.tuple(tie('piece'), fc.constantFrom('', '|'), tie('piece')).map((parts) => parts.join('')),
        fc
          .tuple(tie('piece'), fc.constantFrom('*', '+', '?', '{2}', '{1,2}', '+?'))
          .map(([it, count]) => `(${it})${count}`),
        tie('piece').map((it) => `(?!${it})`),
      ),
    }));
    fc.assert(
      fc.property(piece, fc.string({ unit: fc.constantFrom('a', 'b', '-'), maxLength: 6 }), (inner, text) => {
        const source = `(${inner}){1}`;
        fc.pre(source.split('(?!').length < 3);
        expect(compilePattern(source).test(text)).toBe(new RegExp(source).test(text));
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});
