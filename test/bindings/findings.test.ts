import fc from 'fast-check';
import { expect, test } from 'vitest';
import { builtInBindings } from '../../src/bindings/library';
import { SourceFile } from '../../src/source/source-file';
import { board, device, errorsFor, findingsFor, head, libraryOf, treeOf, TYPES } from './support';

test('a misspelt required name is one finding, with a rename', () => {
  const binding = device(`a,speed: { $ref: ${TYPES}/uint32 }`, "required: ['a,speed']\nadditionalProperties: false");
  const [finding, ...others] = findingsFor(binding, 'a,sped = <1>;');
  expect(others).toEqual([]);
  expect(finding).toMatchObject({
    rule: 'binding/unexpected-property',
    severity: 'error',
    marked: 'a,sped',
    hint: 'Did you mean a,speed?',
    node: '/dev',
    property: 'a,sped',
    binding: 'http://devicetree.org/schemas/dev.yaml#',
  });
  expect(finding.fixes[0].changes).toEqual([
    { kind: 'rename-property', node: '/dev', name: 'a,sped', newName: 'a,speed' },
  ]);
});

test('a misspelt value gets the nearest, and the binding’s own words', () => {
  const binding = device('a,mode: { enum: [master, slave], description: who drives the clock }');
  expect(findingsFor(binding, 'a,mode = "mastr";')).toMatchObject([
    {
      hint: 'Did you mean "master"? Who drives the clock.',
      fixes: [{ changes: [{ kind: 'set-item', index: 0, text: '"master"' }] }],
    },
  ]);
});

test('a number of the wrong width is one finding, with the right spelling', () => {
  expect(findingsFor(device(`a,mask: { $ref: ${TYPES}/uint8, maximum: 64 }`), 'a,mask = <0x20>;')).toMatchObject([
    { rule: 'binding/type', fixes: [{ changes: [{ value: '/bits/ 8 <0x20>' }] }] },
  ]);
});

test('names out of order are one finding', () => {
  const binding = device('reg-names: { items: [{ const: a }, { const: b }, { const: c }] }');
  expect(errorsFor(binding, 'reg-names = "b", "a", "c";')).toEqual([
    '"b" → reg-names must be in the order "a", "b", "c"',
  ]);
  expect(errorsFor(binding, 'reg-names = "a", "c";')).toEqual(['"c" → Entry 2 of reg-names must be "b", not "c"']);
});

test('an unexpected child is marked, and its parent is the node', () => {
  expect(findingsFor(device('ports: { type: object }'), 'prots { };')).toMatchObject([
    {
      rule: 'binding/unexpected-child',
      node: '/dev',
      property: undefined,
      marked: 'prots',
      hint: 'Did you mean ports?',
    },
  ]);
});

test('of a failed choice, only the nearest branch is told', () => {
  const binding = device(`a,id:
  oneOf:
    - const: solo
    - items: [{ enum: [left, right] }, { const: pair }]
    - items: [{ const: up }, { const: down }, { const: trio }]`);
  expect(errorsFor(binding, 'a,id = "left", "piar";')).toEqual(['"piar" → Entry 2 of a,id must be "pair", not "piar"']);
});

test('properties that exclude each other are named, at the later one', () => {
  const binding = device('', 'oneOf: [{ required: [fast] }, { required: [slow] }]');
  expect(findingsFor(binding, 'slow; fast;')).toMatchObject([
    {
      message: 'dev.yaml does not allow fast together with slow',
      marked: 'fast',
      related: [{ message: 'slow is set here' }],
    },
  ]);
});

test('a fault in a shared schema is told once, and does not make its names unknown', () => {
  const common = `${head('common.yaml')}select: { required: ['a,n'] }\nproperties: { 'a,n': { $ref: '${TYPES}/uint32', maximum: 1 }, other: true }`;
  const binding = device('', 'allOf: [{ $ref: common.yaml# }]\nunevaluatedProperties: false');
  expect(errorsFor([common, binding], 'a,n = <2>; other; stray;')).toEqual([
    'stray → dev.yaml does not allow stray here',
    '2 → a,n must be at most 1, not 2',
  ]);
});

test('a missing property is marked where it was deleted', () => {
  const body = 'needed; }; }; &{/dev} { /delete-property/ needed; }; / { unused {';
  expect(findingsFor(device('', 'required: [needed]'), body)[0].marked).toContain('/delete-property/ needed');
});

test('the shape of a node follows its conditions and its parent', () => {
  const library = libraryOf(
    device(
      `a,mode: { enum: [x, y, z], description: The mode. }
a,old: true
port: { type: object, properties: { 'a,lanes': { $ref: '${TYPES}/uint32', minimum: 1, maximum: 4 } }, required: ['a,lanes'] }`,
      "additionalProperties: false\nif: { required: [port] }\nthen: { properties: { 'a,old': false, 'a,mode': { enum: [x, y] } } }",
    ),
  );
  const tree = treeOf(board('port { };'));
  const shape = library.shapeOf(tree, tree.byPath.get('/dev'));
  expect(shape.properties.get('a,mode')).toMatchObject({ description: 'The mode.', anyItem: { values: ['x', 'y'] } });
  expect([shape.closed, shape.properties.has('a,old'), shape.children]).toMatchObject([
    true,
    false,
    [{ name: 'port' }],
  ]);

  const port = tree.byPath.get('/dev/port');
  expect(library.bindingsFor(tree, port)).toMatchObject([{ title: 'A test device', reason: 'parent' }]);
  expect(library.shapeOf(tree, port).property('a,lanes')).toMatchObject({
    type: 'uint32',
    required: true,
    anyItem: { maximum: 4 },
  });
});

test('a library that has seen other versions of a tree answers as a fresh one does', () => {
  const binding = device(
    `clocks: { maxItems: 2 }
interrupts: { maxItems: 1 }
a,n: { $ref: ${TYPES}/uint8 }
port: { type: object, required: [reg], properties: { reg: { maxItems: 1 } } }`,
  );
  const properties = fc.subarray([
    'clocks = <&clock2 1 2 &clock0>;',
    'clocks = <&clock0>;',
    'interrupts = <1 2 3>;',
    'interrupt-parent = <&gpio>;',
    'a,n = <1>;',
    'a,n = [01];',
    'status = "disabled";',
    '#address-cells = <1>;',
    'stray;',
    'port { reg = <1 2 3>; };',
    'port { };',
  ]);
  const used = libraryOf(binding);
  fc.assert(
    fc.property(properties, (statements) => {
      const tree = treeOf(board(statements.join(' ')));
      expect(used.validate(tree)).toEqual(libraryOf(binding).validate(tree));
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('a compatible with a slip in it gets a note, and a relative of a known device does not', () => {
  expect(findingsFor(device('', ''), 'inner { compatible = "acme,dve"; };')).toMatchObject([
    { rule: 'binding/unknown-compatible', severity: 'note', hint: 'Did you mean "acme,dev"?' },
  ]);
  expect(findingsFor(device('', ''), 'inner { compatible = "acme,dev2"; };')).toEqual([]);
});

test('a property that needs another is marked itself', () => {
  const binding = device('', 'dependencies: { interrupt-names: [interrupts] }');
  expect(errorsFor(binding, 'interrupt-names = "a";')).toEqual([
    'interrupt-names → interrupt-names needs interrupts or interrupts-extended in the same node',
  ]);
});

test('a built-in SoC answers to the user’s bindings, but not to a kernel’s', () => {
  const tree = treeOf('/dts-v1/;\n#include <prudent/am64x.dtsi>\n');
  const strict = `${head('strict.yaml')}select: { required: [firmware-name] }\nrequired: [extra]`;
  const errorsWith = (path) =>
    builtInBindings()
      .withFiles([
        new SourceFile('kernel/vendor-prefixes.yaml', head('vendor-prefixes.yaml')),
        new SourceFile(path, strict),
      ])
      .validate(tree);
  expect(errorsWith('own/strict.yaml')).toContainEqual(expect.objectContaining({ property: 'extra' }));
  expect(errorsWith('kernel/strict.yaml')).toEqual([]);
});

test.each([
  [
    'compatible = "acme,dev", "acme,small";',
    'a,size = <9>;',
    'if: { properties: { compatible: { contains: { const: "acme,small" } } } }\nthen: { properties: { "a,size": { maximum: 4 } } }',
  ],
  ['status = "okay";', 'status = "disabled";', "required: ['a,size']"],
  ['/delete-property/ a,size;', 'a,size = <9>; a,unit;', "dependencies: { 'a,unit': ['a,size'] }"],
])('a later %s is among the places of the fault that it brings about', (later, body, demand) => {
  const text = `${board(body)}\n&{/dev} { ${later} };`;
  const binding = device(`a,size: { $ref: ${TYPES}/uint32 }`, `${demand}\nadditionalProperties: true`);
  const errors = libraryOf(binding)
    .validate(treeOf(text))
    .filter(({ severity }) => severity === 'error');
  expect(errors).toHaveLength(1);
  expect(errors[0].related.some(({ at }) => at.start >= text.lastIndexOf(later))).toBe(true);
});

test('a list that no choice starts with is not told to be another device’s', () => {
  const lists = ['{ const: a,sbc }, { const: a,module }, { const: a,soc }', '{ const: a,bone }, { const: a,soc }'];
  const binding = device(
    `a,models: { oneOf: [${lists.map((items) => `{ items: [${items.replace(/a,\w+/g, "'$&'")}] }`)}] }`,
  );
  expect(errorsFor(binding, 'a,models = "a,bone-black", "a,bone", "a,soc";')).toEqual([
    '"a,bone-black" → No list that the binding allows for a,models starts with "a,bone-black"',
  ]);
  expect(errorsFor(binding, 'a,models = "a,unheard-of", "a,module", "a,soc";')).toEqual([
    '"a,unheard-of" → Entry 1 of a,models must be "a,sbc", not "a,unheard-of"',
  ]);
});
