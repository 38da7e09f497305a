import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cellsOf } from '../../../src/dts/values';
import { analyseText } from '../../support/analyse';
import { ownTextAfter } from './support';

const SOC = `#define SEVEN 7
#define TWICE(x) x x
/ {
	a: a {
		p = <1 SEVEN>, /* c */
		    <TWICE(3)>;
		q = <(SEVEN * 2)>;
		b: b { r = <4>, <5>; };
	};
	c { p = <6>; };
};
`;
const HEAD = '/dts-v1/;\n#include "soc.dtsi"\n';
const BOARDS = [
  HEAD,
  `${HEAD}\n&a {\n\tp = <8>, // eight\n\t    /* nine */\n\t    <9 TWICE(1)>;\n\t/delete-property/ q;\n};\n`,
  `${HEAD}/ { d: d { q = <1 2 3>; e {}; }; };\n&d { q = <4 /* four */ 5>; }; &b {r=<SEVEN>;};`,
  `${HEAD}&a {\n  r = <1>;\n\n  f {\n    p = <2>, <3>;\n  };\n};\n#include "late.dtsi"\n`,
  `${HEAD}#define NODE(n) n { p = <1 2>; }\n/ {\n\tNODE(g);\n#if 0\n\tp = <9>;\n#endif\n};\n// the end`,
];
const OVERLAYS = [
  '&a {\n\tp = <8>;\n\n\town: own {\n\t\tq = <1>, <2>;\n\t};\n};\n',
  '/ {\n\tfragment@0 {\n\t\ttarget = <&b>;\n\t\t__overlay__ {\n\t\t\town { p = <1 2>; };\n\t\t};\n\t};\n};\n',
].map((text) => `/dts-v1/;\n/plugin/;\n${text}`);
const OWN = 'own: own {\n\tp = <1>, /* one */\n\t    <2>;\n\n\ta {\n\t\tq = <3 4>;\n\t};\n};\n';
const FRAGMENTS = [
  OWN,
  OWN.replace(/^(?=.|\n)/gm, '> +'),
  OWN.slice(0, -7),
  OWN.slice(0, -2),
  OWN.replace('\n\n', '\n\t...\n'),
].map((text) => `own-first {\n};\n`.replace(/^(?=.)/gm, text.startsWith('>') ? '> +' : '') + text);
const files = { 'soc.dtsi': SOC, 'late.dtsi': '&a { r = <2 3>; s = <4>; };\n' };
const NAMES = ['p', 'q', 'r', 's'];

/** Each node's properties, by path. */
function contentOf({ nodes }) {
  const valuesOf = ({ properties }) =>
    [...properties].filter(([, p]) => !p.generated).map(([name, p]) => [name, cellsOf(p).map(({ value }) => value)]);
  return Object.fromEntries(
    nodes.filter(({ name }) => name !== '__symbols__').map((node) => [node.path, Object.fromEntries(valuesOf(node))]),
  );
}

/** Turns random numbers into a change that fits `content`, and makes it there. */
function step(content, [kind, a, b, ...numbers], mayChange) {
  const pick = (list, number) => list[number % list.length];
  const node = pick(
    Object.keys(content).filter((path) => mayChange(path, false)),
    a,
  );
  const properties = content[node];
  const name = pick(Object.keys(properties), b);
  const old = properties[name];
  const deletable = mayChange(node, true);
  const fresh = pick(NAMES, numbers[0]);
  const child = `${node === '/' ? '' : node}/${fresh}-node`;

  if (kind % 7 === 0 && old) {
    const index = numbers[0] % old.length;
    old[index] = b;
    return { kind: 'set-item', node, name, index, text: String(b) };
  }
  if (kind % 7 === 1 && old) {
    const entries = numbers.map((number) => (number % 4 ? number % old.length : String(number)));
    properties[name] = entries.map((entry) => (typeof entry === 'number' ? old[entry] : Number(entry)));
    return { kind: 'set-entries', node, name, width: 1, entries };
  }
  if (kind % 7 === 2 && old && deletable) {
    Reflect.deleteProperty(properties, name);
    properties[fresh] = old;
    return { kind: 'rename-property', node, name, newName: fresh };
  }
  if (kind % 7 === 3 && old && deletable) {
    Reflect.deleteProperty(properties, name);
    return { kind: 'delete-property', node, name };
  }
  if (kind % 7 === 4 && !content[child]) {
    content[child] = { p: [b] };
    return { kind: 'add-node', parent: node, node: { name: `${fresh}-node`, properties: { p: `<${b}>` } } };
  }
  if (kind % 7 === 5 && deletable && !['/', '/own-first'].includes(node)) {
    for (const path of Object.keys(content))
      if (`${path}/`.startsWith(`${node}/`)) Reflect.deleteProperty(content, path);
    return { kind: 'delete-node', node };
  }
  properties[fresh] = numbers;
  return { kind: 'set-property', node, name: fresh, value: `<${numbers.join(' ')}>` };
}

const steps = fc.array(fc.array(fc.nat(200), { minLength: 4, maxLength: 7 }), { minLength: 1, maxLength: 6 });

/** `analyse` takes the text of the user's own file. */
function expectExactChanges(texts, analyse, numRuns, mayChange = () => true) {
  const damageIn = ({ findings }) =>
    findings.filter(({ rule, severity }) => severity === 'error' && rule.startsWith('syntax/'));
  return fc.assert(
    fc.asyncProperty(fc.constantFrom(...texts), steps, async (original, seeds) => {
      const before = await analyse(original);
      const expected = contentOf(before.tree);
      const text = ownTextAfter(
        before,
        seeds.map((seed) => step(expected, seed, mayChange)),
      );
      const after = await analyse(text);
      expect(damageIn(after), text).toEqual([]);
      expect(contentOf(after.tree), text).toEqual(expected);
    }),
    { seed: 5, numRuns },
  );
}

describe('after random changes the tree differs by those and by nothing else', () => {
  test('in boards', () => expectExactChanges(BOARDS, (text) => analyseText(text, { files }), 150));

  test('in overlays, which delete only what is their own', () => {
    const analyse = (text) => analyseText(HEAD, { files: { ...files, 'top.dtso': text }, overlays: ['top.dtso'] });
    return expectExactChanges(OVERLAYS, analyse, 60, (path, deletes) => !deletes || path.includes('/own'));
  });

  test('in fragments', () =>
    expectExactChanges(
      FRAGMENTS,
      (text) => analyseText(text, { soc: 'am62x' }),
      60,
      (path) => path.includes('/own'),
    ));
});
