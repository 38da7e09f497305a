import { expect, test } from 'vitest';
import { board, expectMarked } from './marked';

const withoutPru = (label) => `/dts-v1/;
/ { compatible = "ti,am625"; cpu0: cpu { }; a { needs = <&${label}>; }; }; // <- error tree/unknown-reference`;

test('a PRU label in a tree with no subsystem is told why', async () => {
  const [{ hint }] = await expectMarked(withoutPru('pru0'));
  expect(hint).toMatch(/^This tree leaves out the PRU of the AM62x/);
});

test('any other label there keeps its suggestion', async () => {
  const [{ hint }] = await expectMarked(withoutPru('cpu1'));
  expect(hint).toBe('Did you mean cpu0?');
});

test('and so does a PRU label beside a subsystem', async () => {
  const [{ hint }] = await expectMarked(board('am62x', '&pru2 { }; // <- error tree/unknown-reference'));
  expect(hint).toContain('pru0');
});
