import { expect, test } from 'vitest';
import { pathOf, textAfterIntents } from '../support';

const consumer = '/app';
const node = (lines) => `app {\n${lines.map((line) => `\t${line}\n`).join('')}};\n`;
const withCore = (intent, label) => (analysis) => ({ ...intent, consumer, core: pathOf(analysis, label) });

async function expectLines(before, intent, after, options = { soc: 'am64x' }) {
  const made = typeof intent === 'function' ? intent : { ...intent, consumer };
  expect(await textAfterIntents(node(before), [made], options)).toBe(node(after));
}

const TWO = ['ti,prus = <&pru0_0>, <&pru0_1>;', 'firmware-name = "a", "b";', 'ti,pruss-gp-mux-sel = <1>, <3>;'];

test('an added core gets its own firmware and its slice’s mux', () =>
  expectLines(TWO, withCore({ kind: 'add-core' }, 'rtu0_1'), [
    'ti,prus = <&pru0_0>, <&pru0_1>, <&rtu0_1>;',
    'firmware-name = "a", "b", "am64x-rtu0_1-fw";',
    'ti,pruss-gp-mux-sel = <1>, <3>, <3>;',
  ]));

test('lists that are absent or short stay so', () =>
  expectLines(['ti,prus = <&pru0_0>, <&pru0_1>;', 'firmware-name = "a";'], withCore({ kind: 'add-core' }, 'rtu0_0'), [
    'ti,prus = <&pru0_0>, <&pru0_1>, <&rtu0_0>;',
    'firmware-name = "a";',
  ]));

test('a removed core takes its entries along', () =>
  expectLines(TWO, { kind: 'remove-core', index: 0 }, [
    'ti,prus = <&pru0_1>;',
    'firmware-name = "b";',
    'ti,pruss-gp-mux-sel = <3>;',
  ]));

test('a moved core keeps its comments, and a short list is filled up to it', () =>
  expectLines(
    ['ti,prus = <&pru0_0>, /* motor */', '\t  <&pru0_1>;', 'firmware-name = "a"; // ours'],
    { kind: 'move-core', index: 0, to: 1 },
    ['ti,prus = <&pru0_1>,', '\t  <&pru0_0>; /* motor */', 'firmware-name = "am64x-pru0_1-fw", "a"; // ours'],
  ));

test('a replaced core keeps its firmware and takes the mux of its new slice', () =>
  expectLines(TWO, withCore({ kind: 'replace-core', index: 0 }, 'rtu0_1'), [
    'ti,prus = <&rtu0_1>, <&pru0_1>;',
    TWO[1],
    'ti,pruss-gp-mux-sel = <3>, <3>;',
  ]));

test('the old interrupt map follows the core list', () =>
  expectLines(
    ['prus = <&pru0>, <&pru1>;', 'ti,pru-interrupt-map = <0 21 2 2>, <1 22 3 3>;'],
    { kind: 'remove-core', index: 0 },
    ['prus = <&pru1>;', 'ti,pru-interrupt-map = <0 22 3 3>;'],
    { soc: 'am335x', kernel: 'ti-legacy' },
  ));

test('naming a later core’s firmware fills in the earlier ones', () =>
  expectLines([TWO[0]], { kind: 'set-firmware', index: 1, name: 'a "b"' }, [
    TWO[0],
    'firmware-name = "am64x-pru0_0-fw", "a \\"b\\"";',
  ]));

test('an empty name goes back to the core’s own', async () => {
  await expectLines(TWO, { kind: 'set-firmware', index: 1, name: '' }, TWO.with(1, 'firmware-name = "a";'));
  await expectLines(
    TWO,
    { kind: 'set-firmware', index: 0, name: '' },
    TWO.with(1, 'firmware-name = "am64x-pru0_0-fw", "b";'),
  );
});

test('a mux value is set for the whole slice', () => {
  const cores = 'ti,prus = <&pru0_0>, <&pru0_1>, <&rtu0_1>;';
  return expectLines([cores], { kind: 'set-mux', index: 1, value: 1 }, [cores, 'ti,pruss-gp-mux-sel = <0>, <1>, <1>;']);
});

test('another consumer of the slice follows', async () => {
  const text = `${node(TWO)}other {\n\tti,prus = <&rtu0_0>;\n\tti,pruss-gp-mux-sel = <1>;\n};\n`;
  const after = await textAfterIntents(text, [{ kind: 'set-mux', consumer, index: 0, value: 2 }], { soc: 'am64x' });
  expect(after).toBe(text.replaceAll('<1>', '<2>'));
});

test('only the last mux values can be unset', async () => {
  await expectLines(TWO, { kind: 'set-mux', index: 1 }, TWO.with(2, 'ti,pruss-gp-mux-sel = <1>;'));
  await expect(expectLines(TWO, { kind: 'set-mux', index: 0 }, [])).rejects.toThrow('go by position');
});

test('the last core stays, and none is listed twice', async () => {
  const one = ['ti,prus = <&pru0_0>;'];
  await expect(expectLines(one, { kind: 'remove-core', index: 0 }, [])).rejects.toThrow('at least one core');
  await expect(expectLines(one, withCore({ kind: 'add-core' }, 'pru0_0'), [])).rejects.toThrow('already lists pru0_0');
});

test('enabling a core enables what disables it, and disabling it touches nothing else', async () => {
  const board = '/dts-v1/;\n#include <prudent/am335x.dtsi>\n';
  const switched = (enabled) => (analysis) => ({ kind: 'set-enabled', node: pathOf(analysis, 'pru0'), enabled });
  expect(await textAfterIntents(board, [switched(true), switched(false)])).toBe(
    `${board}\n&pruss_tm {\n\tstatus = "okay";\n};\n\n&pru0 {\n\tstatus = "disabled";\n};\n`,
  );
});

test('a new compatible keeps its fallback, and cannot be empty', async () => {
  const named = (text) => ({ kind: 'set-text', node: consumer, name: 'compatible', text });
  await expectLines(['compatible = "a,b", "a,c";'], named('x,y'), ['compatible = "x,y", "a,c";']);
  await expect(expectLines(['compatible = "a,b";'], named(''), [])).rejects.toThrow('cannot be empty');
});
