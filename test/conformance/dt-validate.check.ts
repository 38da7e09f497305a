import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { KERNEL_BINDINGS } from '../../src/analysis/binding-paths';
import { requestFor } from '../../src/analysis/request';
import { builtInBindings } from '../../src/bindings/library';
import { loadFolder } from '../../src/cli/binding-folder';
import { diskHost } from '../../src/cli/disk';
import { compile } from '../../src/dts/compile';
import { FileStore } from '../../src/source/file-store';
import { dtSchema, linux, shared } from './corpus';

const verdicts = JSON.parse(readFileSync(join(shared, 'corpus/dt-validate.json'), 'utf8'));
const files = new FileStore(diskHost);
const kernelOnly = builtInBindings().withLoaded(await loadFolder(join(linux, KERNEL_BINDINGS)));
const everything = kernelOnly.withLoaded(await loadFolder(dtSchema));

async function flaggedNodes(library, board) {
  const { tree } = compile(files, await requestFor({ board: join(linux, board), linux }, files));
  const errors = library.validate(tree).filter(({ severity }) => severity === 'error');
  return new Set(errors.map(({ node }) => node));
}

test('every binding of the kernel and of dt-schema loads', () => {
  expect(everything.catalog.broken).toEqual([]);
  expect(everything.catalog.bindings.size).toBeGreaterThan(4357);
});

test.each(Object.keys(verdicts))('%s has the nodes flagged that dt-validate flags', async (board) => {
  const expected = new Set(verdicts[board].map(({ node }) => node));
  expect(await flaggedNodes(everything, board)).toEqual(expected);
  for (const fewer of [kernelOnly, builtInBindings()]) {
    expect([...(await flaggedNodes(fewer, board))].filter((node) => !expected.has(node))).toEqual([]);
  }
});
