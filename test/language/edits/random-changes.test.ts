import fc from 'fast-check';
import { expect, test } from 'vitest';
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
const files = { 'soc.dtsi': SOC, 'late.dtsi': '&a { r = <2 3>; s = <4>; };\n' };
const NAMES = ['p', 'q', 'r', 's'];

/** Each node's properties, by path. */
function contentOf({ nodes }) {
  const valuesOf = ({ properties }) => [...properties].map(([name, p]) => [name, cellsOf(p).map(({ value }) => value)]);
  return Object.fromEntries(nodes.map((node) => [node.path, Object.fromEntries(valuesOf(node))]));
}

/** Turns random numbers into a change that fits `content`, and makes it there. */
function step(content, [kind, a, b, ...numbers]) {
  const pick = (list, number) => list[number % list.length];
  const node = pick(Object.keys(content), a);
  const properties = content[node];
  const name = pick(Object.keys(properties), b);
  const old = properties[name];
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
  if (kind % 7 === 2 && old) {
    Reflect.deleteProperty(properties, name);
    properties[fresh] = old;
    return { kind: 'rename-property', node, name, newName: fresh };
  }
  if (kind % 7 === 3 && old) {
    Reflect.deleteProperty(properties, name);
    return { kind: 'delete-property', node, name };
  }
  if (kind % 7 === 4 && !content[child]) {
    content[child] = { p: [b] };
    return { kind: 'add-node', parent: node, node: { name: `${fresh}-node`, properties: { p: `<${b}>` } } };
  }
  if (kind % 7 === 5 && node !== '/') {
    for (const path of Object.keys(content))
      if (`${path}/`.startsWith(`${node}/`)) Reflect.deleteProperty(content, path);
    return { kind: 'delete-node', node };
  }
  properties[fresh] = numbers;
  return { kind: 'set-property', node, name: fresh, value: `<${numbers.join(' ')}>` };
}

test('after random changes the tree differs by those and by nothing else', async () => {
  const steps = fc.array(fc.array(fc.nat(200), { minLength: 4, maxLength: 7 }), { minLength: 1, maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...BOARDS), steps, async (board, seeds) => {
      const before = await analyseText(board, { files });
      const expected = contentOf(before.tree);
      const changes = seeds.map((seed) => step(expected, seed));
      const text = ownTextAfter(before, changes);
      const after = await analyseText(text, { files });
      expect(
        after.findings.filter(({ rule }) => rule.startsWith('syntax/')),
        text,
      ).toEqual([]);
      expect(contentOf(after.tree), text).toEqual(expected);
    }),
    { seed: 5, numRuns: 300 },
  );
});
