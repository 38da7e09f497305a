import { expect, test } from 'vitest';
import { board, draw } from './support';

const marked = ({ blocks }, mark) =>
  blocks
    .filter(({ description }) => description.some((line) => line.startsWith(mark)))
    .map(({ description }) => description[0]);

const encoder = ({ cores = '<&pru0_0>, <&pru0_1>', mux = '<1>, <1>', route = '26 6 6' } = {}) =>
  `encoder { compatible = "example,encoder"; ti,prus = ${cores}; ti,pruss-gp-mux-sel = ${mux};
    interrupt-parent = <&icssg0_intc>; interrupts = <${route}>; interrupt-names = "done"; };`;
const ENCODER = 'encoder, consumer (Own driver)';

test('a sound tree has no marks', async () => {
  expect(marked(await draw(board('am64x', encoder())), 'error')).toEqual([]);
});

test('a bad mux value marks its claim, its core and its consumer, and not their neighbours', async () => {
  const drawn = await draw(board('am64x', encoder({ mux: '<1>, <7>' })));
  expect(marked(drawn, 'error').sort()).toEqual(['Claim of pru0_1', 'PRU1 of ICSSG0, pru0_1', ENCODER]);
  expect(drawn.block('PRU1 of ICSSG0').shapes[0].stroke).toBe('error');
});

test('a conflict marks both routes and the controller', async () => {
  const rival = 'rival { interrupt-parent = <&icssg0_intc>; interrupts = <26 7 7>, <27 8 8>; };';
  expect(marked(await draw(board('am64x', encoder() + rival)), 'error').sort()).toEqual([
    'Interrupt controller of ICSSG0, icssg0_intc',
    'Route of event 26, channel 6, host 6',
    'Route of event 26, channel 7, host 7',
    ENCODER,
    'rival, consumer (Interrupts only)',
  ]);
});

test('lines that only moved are no difference', async () => {
  const drawn = await draw(`\n\n${board('am64x', encoder())}`, { before: board('am64x', encoder()) });
  expect(marked(drawn, 'This is')).toEqual([]);
});

test('a patch marks what it adds, removes and changes', async () => {
  const before = board('am64x', `${encoder()} old { ti,prus = <&rtu1_0>; };`);
  const after = board(
    'am64x',
    encoder({ cores: '<&pru0_0>, <&rtu0_1>', route: '26 6 7' }),
    '/delete-node/ &icssg0_iep1;',
  );
  const drawn = await draw(after, { before });
  expect(marked(drawn, 'This is added')).toEqual(['Claim of rtu0_1']);
  expect(marked(drawn, 'This is removed').sort()).toEqual([
    'Claim of pru0_1',
    'IEP1 of ICSSG0, icssg0_iep1',
    'old, consumer (Own driver)',
  ]);
  expect(marked(drawn, 'This is changed').sort()).toEqual([
    'PRU1 of ICSSG0, pru0_1',
    'RTU0 of ICSSG1, rtu1_0',
    'RTU1 of ICSSG0, rtu0_1',
    'Route of event 26, channel 6, host 7',
    ENCODER,
  ]);
});
