// Every row of the table of patches that comes with the corpus.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { reviewInputs } from '../../src/analysis/review';
import { loadBindings } from '../../src/cli/binding-loader';
import { reviewAsJson } from '../../src/cli/review-report';
import { confinedTo } from '../../src/cli/review-tree';
import { dtSchema, linux, shared } from './corpus';

const folder = join(shared, 'patches');
const bindings = loadBindings({ linux, bindingDirs: [dtSchema] });

async function reviewed(name, tree = { host: confinedTo(linux), root: linux }) {
  const inputs = [{ name, content: readFileSync(join(folder, name)) }];
  return JSON.parse(reviewAsJson(await reviewInputs(inputs, { tree: tree ?? undefined, bindings: () => bindings })));
}

const faults = (findings) => findings.filter(({ severity }) => severity !== 'note');
const summary = (findings) =>
  [...new Set(faults(findings).map(({ rule, board }) => `${rule} ${basename(board, '.dts')}`))].sort();
const CLAIMED = ['pru/already-claimed k3-am642-evm'];

test('harmless.patch brings no error or warning', async () => {
  const review = await reviewed('harmless.patch');
  expect(review.checked).toContain('k3-am642-evm');
  expect(faults(review.introduced)).toEqual([]);
});

test.each(readdirSync(folder).filter((name) => name.startsWith('claims-core.')))(
  '%s claims a core twice',
  async (name) => {
    const { introduced } = await reviewed(name);
    expect(summary(introduced)).toEqual(CLAIMED);
    expect(introduced).toEqual((await reviewed('claims-core.patch')).introduced);
  },
);

test('series.mbox is broken only between its patches', async () => {
  const { patches, introduced, midway } = await reviewed('series.mbox');
  expect(patches.map((patch) => [summary(patch.introduced), summary(patch.fixed)])).toEqual([
    [CLAIMED, []],
    [[], CLAIMED],
  ]);
  expect([faults(introduced), summary(midway)]).toEqual([[], CLAIMED]);
});

test('soc-file.patch breaks the five boards that need the core', async () => {
  const { introduced, checked } = await reviewed('soc-file.patch');
  const broken = ['evm', 'hummingboard-t', 'hummingboard-t-pcie', 'hummingboard-t-usb3', 'tqma64xxl-mbax4xxl'];
  expect(summary(introduced)).toEqual(broken.map((board) => `pru/unavailable k3-am642-${board}`));
  expect(checked).toEqual(expect.arrayContaining(['k3-am642-sk', 'k3-am642-phyboard-electra-rdk']));
});

test('binding.patch leaves a required property missing on 12 boards', async () => {
  const onBoards = faults((await reviewed('binding.patch')).introduced).filter(({ board }) => board.endsWith('.dts'));
  expect(new Set(onBoards.map(({ property }) => property))).toEqual(new Set(['ti,pa-stats']));
  expect(summary(onBoards.filter(({ overlays }) => !overlays))).toHaveLength(12);
});

test.each(readdirSync(folder))('%s raises no false alarm without a tree', async (name) => {
  const { introduced, patches } = await reviewed(name, null);
  expect(faults(introduced)).toEqual([]);
  expect(patches[0].unchecked).not.toEqual([]);
});
