import { expect, test } from 'vitest';
import { analyseText } from '../../support/analyse';
import { icssgBoard } from '../boards';
import { board, marked } from '../marked';

const consumer = (properties) => board('am64x', `/ { a { ${properties} }; };`);
const notesOn = async (text) =>
  (await analyseText(text)).findings.filter(({ rule }) => rule === 'pru/misspelt-property');

for (const properties of [
  'ti,pru = <&pru0_0>;',
  'ti,pruss = <&pru0_0>, <&rtu0_0>;',
  'ti,prus = <&pru0_0>; firmware-names = "a";',
  'ti,prus = <&pru0_0>; firmware_name = "a";',
  'ti,prus = <&pru0_0>; ti,pru-gp-mux-sel = <1>;',
  'ti,prus = <&pru0_0>; pruss-gp-mux-sel = <1>;',
]) {
  marked(properties, board('am64x', `/ { a { ${properties} }; }; // <- note pru/misspelt-property`));
}

test.each([
  'ti,pruss = <&icssg0>;',
  'ti,pru = <&pru0_0>; status = "disabled";',
  'firmware-names = "a";',
  'ti,prus = <&pru0_0>; firmware-base = <0>;',
  'ti,prus = <&pru0_0>; firmware-name = "a"; firmware-names = "b";',
])('%s is left alone', async (properties) => {
  expect(await notesOn(consumer(properties))).toEqual([]);
});

test('a binding that refuses the name speaks alone', async () => {
  const text = icssgBoard('&eth { firmware-names = "a"; };');
  const findings = (await analyseText(text)).findings.filter(({ property }) => property === 'firmware-names');
  expect(findings).toMatchObject([{ rule: 'binding/unexpected-property', hint: expect.stringContaining('mean') }]);
});
