import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CURRENT_EXAMPLES, OLD_EXAMPLES } from '../../../../examples/gallery';
import { firstWorkspace, seedOf } from '../../../../src/app/workspace/examples';
import { SOC_NAMES } from '../../../../src/targets/socs';
import { analyseText } from '../../../support/analyse';

const EXAMPLES = [...CURRENT_EXAMPLES, ...OLD_EXAMPLES];

describe.each(EXAMPLES)('$title', (example) => {
  const { soc, dialect, options } = example;
  const { files } = seedOf(example);
  const analysed = () => analyseText(files[options.board], { ...options, files });

  test('has no error or warning', async () => {
    const { findings } = await analysed();
    expect(findings.filter(({ severity }) => severity !== 'note').map(({ message }) => message)).toEqual([]);
  });

  test('shows a working subsystem of the SoC and dialect that its card names', async () => {
    const { model } = await analysed();
    expect(model.soc).toBe(soc);
    expect(model.subsystems.find(({ enabled }) => enabled)?.dialect).toBe(dialect);
  });
});

test('the gallery covers every SoC and dialect', () => {
  expect(new Set(EXAMPLES.map(({ soc }) => soc))).toEqual(new Set(SOC_NAMES));
  expect(new Set(EXAMPLES.map(({ dialect }) => dialect))).toEqual(
    new Set(['proposal', 'ti-4.x', 'ti-5.4', 'mainline', 'uio']),
  );
});

test('the gallery shows every file of examples/', () => {
  const shown = EXAMPLES.flatMap((example) => Object.keys(seedOf(example).files));
  expect(shown.sort()).toEqual(
    readdirSync('examples')
      .filter((name) => name !== 'exercises' && name !== 'gallery.ts')
      .sort(),
  );
});

test('the first workspace has Ethernet, and a consumer with an interrupt', async () => {
  const { files, options } = firstWorkspace();
  const { model, findings } = await analyseText(files[options.board], options);
  expect(model.consumers.map(({ kind }) => kind)).toEqual(['driver', 'icssg-ethernet']);
  expect(model.subsystems[0].routes).toContainEqual(expect.objectContaining({ owner: '/encoder', event: 26, host: 6 }));
  expect(findings).toEqual([]);
});
