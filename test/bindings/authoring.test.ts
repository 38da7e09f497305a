import { describe, expect, test } from 'vitest';
import { checkBinding, draftBinding } from '../../src/analysis/binding-check';
import { builtInBindings } from '../../src/bindings/library';
import { builtInFiles } from '../../src/source/built-in';
import { SourceFile } from '../../src/source/source-file';
import { analyseText } from '../support/analyse';
import { board, device, head, libraryOf, storeOf, treeOf, TYPES } from './support';

/** The errors and warnings of a binding, each with the text that it underlines. */
async function problemsOf(text, { library = builtInBindings(), files = {}, ...options } = {}) {
  const { findings } = await checkBinding(new SourceFile('dev.yaml', text), storeOf(files), library, options);
  return findings
    .filter(({ severity }) => severity !== 'note')
    .map((it) => ({ ...it, marked: text.slice(it.at.start, it.at.end) }));
}

describe('mistakes in the schema', () => {
  test.each([
    ['reg: { maxItmes: 1 }', 'maxItmes', 'maxItmes is not a schema keyword', 'Did you mean maxItems?'],
    ['reg: { maxItems: one }', 'one', 'maxItems must be a whole number'],
    ['reg: 1', '1', 'reg must be a schema'],
    ['label: { pattern: "a(" }', 'a(', 'This pattern cannot be used: unterminated group'],
    [`a,n: { $ref: ${TYPES}/unit32 }`, `${TYPES}/unit32`, 'types.yaml has nothing at #/definitions/unit32', 'uint32'],
    ["a,n: { $ref: '#/properties/a,n' }", '#/properties/a,n', 'This $ref leads back to itself'],
    ['a,n: { maximum: 3 }', 'a,n', 'a,n has no type'],
    ['reg: { minItems: 3, maxItems: 2 }', '3', 'minItems is above maxItems'],
    ['reg: true\nreg: false', 'r', 'This is not valid YAML: duplicated mapping key'],
  ])('%s', async (property, marked, message, hint) => {
    const problems = await problemsOf(device(property));
    expect(problems).toMatchObject([{ marked, message: expect.stringContaining(message) }]);
    if (hint) expect(problems[0].hint).toContain(hint);
  });

  test('a missing title, and a required name that is not allowed', async () => {
    const text = device('reg: true', 'required: [rge]\nadditionalProperties: false').replace(/title.*\n/, '');
    expect((await problemsOf(text)).map(({ message }) => message)).toEqual([
      'The binding needs title',
      'rge is required, but not allowed',
    ]);
  });

  test('a $ref to an absent file is an error only when all bindings are loaded', async () => {
    const text = device('', 'allOf: [$ref: mdio.yaml#]\nunevaluatedProperties: false');
    expect(await problemsOf(text)).toEqual([]);
    const library = libraryOf(head('dt-core.yaml'), head('vendor-prefixes.yaml'));
    expect(await problemsOf(text, { library })).toMatchObject([
      { marked: 'mdio.yaml#', hint: 'Did you mean /schemas/net/mdio.yaml#?' },
    ]);
  });

  test('loaded meta-schemas add their conventions as warnings', async () => {
    const library = libraryOf(
      '$id: http://devicetree.org/meta-schemas/core.yaml#\nproperties: { title: { maxLength: 5, description: Keep it short } }',
    );
    expect(await problemsOf(device(), { library })).toMatchObject([
      { severity: 'warning', marked: 'A test device', hint: 'Keep it short.' },
    ]);
  });

  test('the built-in bindings have none', async () => {
    const files = [...builtInFiles.values()].filter(({ path }) => path.endsWith('.yaml'));
    expect(files.length).toBeGreaterThan(5);
    for (const { text, path } of files) {
      const variant = /variants\/([^/]+)/.exec(path)?.[1];
      const library = variant ? builtInBindings().variant(variant) : builtInBindings();
      expect(await problemsOf(text, { library }), path).toEqual([]);
    }
  });
});

describe('examples', () => {
  const withExample = (...lines) =>
    `${device(`a,n: { $ref: ${TYPES}/uint32, maximum: 4 }\nclocks: { maxItems: 2 }\ninterrupts: { maxItems: 1 }`)}examples:\n  - |\n    ${lines.join('\n    ')}\n`;
  const node = (body) => `dev { compatible = "acme,dev"; ${body} };`;

  test('may use labels and controllers that they do not show', async () => {
    const text = withExample(node('clocks = <&a 1>, <&b>; interrupt-parent = <&gic>; interrupts = <0 1 4>;'));
    expect(await problemsOf(text)).toEqual([]);
    expect(await problemsOf(text.replace('<0 1 4>', '<0 1 4>, <0 2 4>'))).toMatchObject([{ marked: '0 2 4' }]);
  });

  test('are preprocessed, and a fault is marked in the YAML', async () => {
    const options = { files: { 'include/limits.h': '#define FIVE 5' }, includeDirs: ['include'] };
    expect(await problemsOf(withExample('#include <limits.h>', node('a,n = <FIVE>;')), options)).toMatchObject([
      { marked: 'FIVE', message: 'a,n must be at most 4, not 5' },
    ]);
  });

  test('a syntax error lies in its example', async () => {
    const text = withExample(node('a,n = <1> clocks = <&a>;'));
    const [problem] = await problemsOf(text);
    expect(problem.rule).toMatch(/^syntax\//);
    expect(problem.at.start).toBeGreaterThan(text.indexOf('a,n = '));
  });

  test('a compatible that matches no binding is an error', async () => {
    expect(await problemsOf(withExample('dev { compatible = "acme,deb"; a,n = <9>; };'))).toMatchObject([
      { rule: 'binding/unmatched-example', marked: '"acme,deb"', hint: 'Did you mean "acme,dev"?' },
    ]);
  });
});

test('a draft is a sound binding, which its node passes and a changed node does not', async () => {
  const body = `reg = <0 0x1000 0x100>; reg-names = "regs"; interrupts = <1 2 3 4 5 6>; clocks = <&clock2 1 2 &clock0>;
    ti,prus = <&gpio>; a,flag; a,bytes = [01 02]; a,wide = /bits/ 64 <5>; a,peer = <&gpio>; a,text = "say \\"x\\""; port { };`;
  const draft = draftBinding(await analyseText(board(body)), '/dev');
  expect(draft.path).toBe('acme,dev.yaml');
  expect(draft.text).toContain('$ref: /schemas/remoteproc/ti,pru-consumer.yaml#');
  expect(await problemsOf(draft.text)).toEqual([]);

  const library = libraryOf(draft.text);
  expect(library.validate(treeOf(board(body)))).toEqual([]);
  expect(library.validate(treeOf(board(body.replace('a,flag;', 'a,flag = <1>;'))))).toMatchObject([
    { property: 'a,flag' },
  ]);
});
