import { expect, test } from 'vitest';
import { listedFolder } from '../../../src/app/workspace/folders/folder';
import { indexFolder, isKernel } from '../../../src/app/workspace/folders/folder-index';

const folderOf = (...paths) => listedFolder(paths.map((path) => ({ webkitRelativePath: `linux/${path}` })));
const pathsIn = async (folder, role) => (await indexFolder(folder, { name: 'linux', role }, () => {})).paths;

test('of a kernel, only the folders of boards, headers and bindings are listed', async () => {
  const folder = folderOf(
    'scripts/dtc/include-prefixes/arm64/ti/board.dts',
    'arch/arm64/boot/dts/ti/board.dts',
    'include/dt-bindings/irq.h',
    'include/linux/kernel.h',
  );
  expect(await isKernel(folder)).toBe(true);
  expect(await pathsIn(folder, 'kernel')).toEqual([
    'linux/arch/arm64/boot/dts/ti/board.dts',
    'linux/include/dt-bindings/irq.h',
  ]);
});

test('of any other folder, all device-tree files are listed but the hidden ones', async () => {
  const folder = folderOf('src/arm/cape.dtso', 'own.yaml', 'README.md', '.git/old.dts');
  expect(await isKernel(folder)).toBe(false);
  expect(await pathsIn(folder, 'sources')).toEqual(['linux/src/arm/cape.dtso', 'linux/own.yaml']);
});
