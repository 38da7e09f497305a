import { expect, test } from 'vitest';
import { freeChannels, freeEvents, linuxHosts } from '../../src/pru/free-resources';
import { board } from '../rules/marked';
import { analyseText } from '../support/analyse';

const interrupt = (name, status) => `&pru0 {
  interrupt-parent = <&pruss_intc>; interrupts = <20 2 2>; interrupt-names = "${name}"; status = "${status}";
};`;

test.each([
  ['vring', 'okay', { event: 22, channel: 3, host: 3 }],
  ['other', 'okay', { event: 21, channel: 3, host: 3 }],
  ['vring', 'disabled', { event: 20, channel: 2, host: 2 }],
])('beside the "%s" interrupt of a core that is %s, the first free are %j', async (name, status, first) => {
  const [subsystem] = (await analyseText(board('am335x', interrupt(name, status)))).model.subsystems;
  expect({
    event: freeEvents(subsystem)[0],
    channel: freeChannels(subsystem)[0],
    host: linuxHosts(subsystem)[0],
  }).toEqual(first);
});

test('firmware can raise events 16 to 31, and those of RPMsg come last', async () => {
  const [subsystem] = (await analyseText(board('am335x'))).model.subsystems;
  expect(freeEvents(subsystem)).toEqual([20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 16, 17, 18, 19]);
});
