import { expect, test } from 'vitest';
import { board, head, libraryOf, treeOf } from './support';

const binding = (name, compatibles) =>
  `${head(name)}properties:\n  compatible: { items: [${compatibles.map((it) => `{ const: '${it}' }`)}] }\n`;
const ALONE = binding('alone.yaml', ['acme,dev']);
const TWIN = binding('twin.yaml', ['acme,dev']);
const PAIR = binding('pair.yaml', ['acme,dev', 'acme,base']);

function chosenFor(compatibles, ...bindings) {
  const tree = treeOf(board('').replace('"acme,dev"', compatibles));
  return libraryOf(...bindings)
    .bindingsFor(tree, tree.byPath.get('/dev'))
    .filter(({ reason }) => reason === 'compatible')
    .map(({ id }) => /(\w+)\.yaml/.exec(id)[1]);
}

test.each([
  [ALONE, PAIR],
  [PAIR, ALONE],
])('of two bindings for one compatible, the one that takes the whole list wins: order %#', (...bindings) => {
  expect(chosenFor('"acme,dev"', ...bindings)).toEqual(['alone']);
  expect(chosenFor('"acme,dev", "acme,base"', ...bindings)).toEqual(['pair']);
});

test('where both take the list, or neither does, the one loaded last wins', () => {
  expect(chosenFor('"acme,dev"', ALONE, TWIN)).toEqual(['twin']);
  expect(chosenFor('"acme,dev"', TWIN, ALONE)).toEqual(['alone']);
  expect(chosenFor('"acme,dev", "acme,other"', ALONE, PAIR)).toEqual(['pair']);
  expect(chosenFor('"acme,dev", "acme,other"', PAIR, ALONE)).toEqual(['alone']);
});

test('syscon chooses only a binding that names nothing else', () => {
  expect(chosenFor('"syscon"', binding('special.yaml', ['acme,dev', 'syscon']))).toEqual([]);
  expect(chosenFor('"syscon"', binding('plain.yaml', ['syscon']))).toEqual(['plain']);
});
