import { describe, expect, test } from 'vitest';
import { board, device, errorsFor, findingsFor, head, libraryOf, treeOf, TYPES } from './support';

describe('a value is read by its declared type, and shorthand is spelt out', () => {
  test.each([
    ['reg: { maxItems: 2 }', 'reg = <0 1 2 0 3 4>;', 'reg = <0 1 2>;', '<0 1 2> → reg takes 2 entries, not 1'],
    ['reg: { maximum: 7 }', '', 'reg = <0 1 2>;', '1 2 → reg takes 1 cell, not 3'],
    [
      'interrupts: { maxItems: 1 }',
      'interrupts = <1>, <2 3>;',
      'interrupts = <1 2 3 4 5 6>;',
      '4 5 6 → interrupts takes 1 entry, not 2',
    ],
    [
      'interrupts: { maxItems: 1 }',
      'interrupts-extended = <&intc 1 2 3>;',
      'interrupts-extended = <&intc 1 2 3 &intc 4 5 6>;',
      '&intc 4 5 6 → interrupts-extended takes 1 entry, not 2',
    ],
    [
      'clocks: { items: [{ description: a }, { description: b }] }',
      'clocks = <&clock2 1 2 &clock0>; assigned-clock-rates = <1>;',
      'clocks = <&clock2 1 2>;',
      '<&clock2 1 2> → clocks takes 2 entries, not 1',
    ],
    [
      'reset-gpios: { maxItems: 1 }',
      'reset-gpios = <&gpio 1 0>;',
      'reset-gpios = <&gpio 1 0>, <0>;',
      '0 → reset-gpios takes 1 entry, not 2',
    ],
    [
      'clock-names: { const: core }',
      'clock-names = "core";',
      'clock-names = "bus";',
      '"bus" → clock-names must be "core", not "bus"',
    ],
    ['delay-us: { maximum: 9 }', 'delay-us = <9>;', 'delay-us = <10>;', '10 → delay-us must be at most 9, not 10'],
    [
      'low-microvolt: { minimum: -5 }',
      'low-microvolt = <(-5)>;',
      'low-microvolt = <(-6)>;',
      '(-6) → low-microvolt must be at least -5, not -6',
    ],
    [
      `a,n: { $ref: ${TYPES}/uint32, oneOf: [{ const: 1, description: x }, { const: 3 }] }`,
      'a,n = <3>;',
      'a,n = <2>;',
      '2 → a,n must be 1 or 3, not 2',
    ],
    [
      `a,n: { $ref: ${TYPES}/uint16-array, items: { maximum: 5 } }`,
      'a,n = [00 01 00 05];',
      'a,n = /bits/ 16 <1 6>;',
      '6 → Entry 2 of a,n must be at most 5, not 6',
    ],
    [
      `a,n: { $ref: ${TYPES}/uint64 }`,
      'a,n = /bits/ 64 <0xffffffffffffffff>;',
      'a,n = <1>;',
      '<1> → a,n takes one 64-bit number, as in /bits/ 64 <…>, but is a 32-bit number here',
    ],
    [
      `a,n: { $ref: ${TYPES}/uint32-matrix, items: { items: [{ maximum: 1 }, { maximum: 2 }] } }`,
      'a,n = <1 2 1 2>;',
      'a,n = <1 2 1 3>;',
      '3 → Cell 2 of entry 2 of a,n must be at most 2, not 3',
    ],
    ['a,on: { type: boolean }', 'a,on;', 'a,on = <1>;', '<1> → a,on takes no value, but is a 32-bit number here'],
    [`a,s: { $ref: ${TYPES}/string-array }`, 'a,s = "x", "y";', 'a,s = "x", "x";', '"x" → a,s has "x" twice'],
    [
      `a,p: { $ref: ${TYPES}/phandle }`,
      'a,p = <&gpio>;',
      'a,p = &gpio;',
      '&gpio → a,p takes one reference, as in <&label>, but is a path here',
    ],
  ])('%s', (property, good, bad, error) => {
    expect(errorsFor(device(property), good)).toEqual([]);
    expect(errorsFor(device(property), bad)).toEqual([error]);
  });

  test('every binding allows status, pin states and boot phases', () => {
    expect(errorsFor(device(), 'status = "okay"; bootph-all; pinctrl-names = "a"; pinctrl-0 = <&gpio>;')).toEqual([]);
  });

  test('a lone minItems in a branch does not fix the length', () => {
    const binding = device(
      'clocks: { minItems: 1, maxItems: 3 }',
      'if: { required: [compatible] }\nthen: { properties: { clocks: { minItems: 2 } } }',
    );
    expect(errorsFor(binding, 'clocks = <&clock0 &clock0 &clock0>;')).toEqual([]);
    expect(errorsFor(binding, 'clocks = <&clock0>;')).toEqual([
      '&clock0 → clocks takes at least 2 entries with this compatible, not 1',
    ]);
  });

  test('bindings that disagree on a type each get their own reading', () => {
    const other = `${head('other.yaml')}properties: { 'a,n': { $ref: '${TYPES}/uint32' } }`;
    expect(errorsFor([other, device(`a,n: { $ref: ${TYPES}/uint32-array }`)], 'a,n = <1>;')).toEqual([]);
  });
});

describe('required properties', () => {
  const binding = device('reg: true\ninterrupts: true', 'required: [reg, interrupts]');

  test('either form of interrupts will do', () => {
    expect(errorsFor(binding, 'reg = <0 0 1>; interrupts-extended = <&intc 1 2 3>;')).toEqual([]);
    expect(errorsFor(binding, '')).toEqual([
      'dev → dev needs reg',
      'dev → dev needs interrupts or interrupts-extended',
    ]);
  });

  test('are forgiven on a disabled node and below one, where values still count', () => {
    expect(errorsFor(binding, 'status = "disabled"; inner { compatible = "acme,dev"; };')).toEqual([]);
    expect(errorsFor(device('reg: { maxItems: 2 }'), 'status = "disabled"; reg = <0 0 1>;')).toHaveLength(1);
  });

  test('are not asked of a node that is shown in part', () => {
    expect(errorsFor(binding, '\n...\n', { fragment: true })).toEqual([]);
  });
});

describe('what is not known is not judged', () => {
  test('a broken value, nor a condition on it', () => {
    const binding = device(
      `a,n: { $ref: ${TYPES}/uint32, const: 1 }`,
      "if: { properties: { 'a,n': { const: 1 } } }\nthen: false\nelse: false",
    );
    expect(errorsFor(binding, 'a,n = <UNDEFINED_MACRO>;')).toEqual([]);
  });

  test('entries of unknown providers run to the next reference', () => {
    const binding = device('clocks: { maxItems: 2 }\ninterrupts: { maxItems: 1 }');
    expect(errorsFor(binding, 'clocks = <&x 1 2 &y>; interrupt-parent = <&z>; interrupts = <1 2 3 4>;')).toEqual([]);
  });

  test('names that a missing schema may allow, which one note says', () => {
    const binding = device('', 'allOf: [{ $ref: /schemas/absent.yaml# }]\nunevaluatedProperties: false');
    expect(findingsFor(binding, 'anything; more;')).toMatchObject([
      { rule: 'binding/no-core-schemas', severity: 'note', hint: expect.stringContaining('absent.yaml') },
    ]);
    expect(findingsFor([binding, head('dt-core.yaml')], 'anything;')).toMatchObject([
      { rule: 'binding/unresolved-ref', message: 'dev.yaml refers to absent.yaml, which is not loaded' },
    ]);
  });
});

describe('choosing bindings', () => {
  const demanding = (name, choice) => `${head(name)}${choice}\nrequired: [${name}]`;
  const demands = (bindings, body) => findingsFor(bindings, body).map(({ property }) => property);

  test('only the first compatible that has a binding counts', () => {
    const bindings = ['a', 'b'].map((name) =>
      demanding(name, `properties: { compatible: { contains: { const: 'x,${name}' } } }`),
    );
    expect(demands(bindings, 'inner { compatible = "x,new", "x,b", "x,a"; };')).toEqual(['b']);
  });

  test('by a property, whatever the compatible, and by name', () => {
    const bindings = [
      demanding('a', 'select: { required: [marker] }'),
      demanding('b', 'properties: { $nodename: { pattern: ^inner } }'),
    ];
    expect(demands(bindings, 'marker; inner { };')).toEqual(['a', 'b']);
    expect(demands(bindings, 'other { };')).toEqual([]);
  });

  test('a replacement of a built-in binding keeps its select', () => {
    expect(
      demands(demanding('remoteproc/ti,pru-consumer.yaml', '').replace(/\[remote.*/, '[extra]'), 'ti,prus = <&gpio>;'),
    ).toEqual(['extra']);
  });

  test('without() brings back what a file replaced', () => {
    const library = libraryOf(device('', 'required: [old]'), device('', 'required: [new]'));
    const missing = (it) => it.validate(treeOf(board(''))).map(({ property }) => property);
    expect([missing(library), missing(library.without(['1.yaml']))]).toEqual([['new'], ['old']]);
  });
});
