import { expect, test } from 'vitest';
import { partsOf } from '../../../src/pru/learn/blocks';
import { explainNode } from '../../../src/pru/learn/explanations';
import { hostEnd } from '../../../src/pru/learn/hosts';
import { summariseSoc } from '../../../src/pru/learn/soc-comparison';
import { builtInFiles } from '../../../src/source/built-in';
import { board, exampleNames, exampleText } from '../../diagram/support';
import { analyseText } from '../../support/analyse';

const modelOf = async (soc) => (await analyseText(board(soc))).model;

test.each(exampleNames)('every block of %s is explained, with a binding that exists', async (name) => {
  const { model } = await analyseText(exampleText(name));
  for (const { path } of partsOf(model)) {
    const explanation = explainNode(model, path);
    expect(explanation, path).toBeDefined();
    if (explanation.binding) expect([...builtInFiles.keys()]).toContain(`<built-in>/schemas/${explanation.binding}`);
  }
  expect(explainNode(model, '/')).toBeUndefined();
});

test('hosts lead to the cores, to Linux, or to what reserves them', async () => {
  const endsOf = async (soc, hosts) => {
    const [{ controller }] = (await modelOf(soc)).subsystems;
    return hosts.map((host) => Object.values(hostEnd(controller, host)).join(' '));
  };
  expect(await endsOf('am64x', [1, 2, 10])).toEqual([
    'core PRU0, PRU1 R31 bit 31',
    'linux host_intr0 GIC SPI 88',
    'core RTU0, RTU1 R31 bit 30',
  ]);
  expect(await endsOf('am437x', [7])).toEqual(['reserved host_intr5 reserved']);
});

test('an SoC’s summary names a subsystem only where they differ', async () => {
  expect(summariseSoc('am437x', await modelOf('am437x'))).toMatchObject({
    Subsystems: ['PRU-ICSS0 0x54440000', 'PRU-ICSS1 0x54400000'],
    'Shared RAM': ['none (PRU-ICSS0)', '32 KiB (PRU-ICSS1)'],
    'Events, channels, hosts': ['64, 10, 10'],
    'Mux modes': ['0 GPIO', '1 EnDat', '3 sigma-delta'],
  });
  expect(summariseSoc('j721e', await modelOf('j721e'))['Mux modes']).toEqual(['unconfirmed']);
});
