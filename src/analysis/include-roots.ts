import { dirname, join } from 'pathe';
import type { IncludeRoot } from '../dts/compiled';
import type { FileStore } from '../source/file-store';
import type { Options } from './options';

const ARCHITECTURES = [
  'arc',
  'arm',
  'arm64',
  'loongarch',
  'microblaze',
  'mips',
  'nios2',
  'openrisc',
  'powerpc',
  'riscv',
  'sh',
  'xtensa',
];

/** What the links in a kernel's scripts/dtc/include-prefixes stand for. Browsers cannot follow the links themselves. */
function kernelRoots(root: string): IncludeRoot[] {
  return [
    { prefix: 'dt-bindings/', directory: join(root, 'include/dt-bindings') },
    ...ARCHITECTURES.map((name) => ({ prefix: `${name}/`, directory: join(root, 'arch', name, 'boot/dts') })),
  ];
}

/** The folders of the tree that `path` lies in, known by its layout: a kernel's, U-Boot's or BeagleBoard's. */
async function rootsAround(path: string, files: FileStore): Promise<IncludeRoot[]> {
  let directory = dirname(path);
  for (let level = 0; level < 12; level++, directory = join(directory, '..')) {
    const has = async (folder: string): Promise<boolean> =>
      (await files.host.list(join(directory, folder))) !== undefined;
    if (!(await has('include/dt-bindings'))) continue;
    const roots = [...kernelRoots(directory), { directory: join(directory, 'include') }];
    const sources = (await has('src')) ? join(directory, 'src') : undefined;
    if (!sources)
      return (await has('dts/upstream')) ? [...roots, ...sourceRoots(join(directory, 'dts/upstream'), path)] : roots;
    return [...roots, ...sourceRoots(directory, path)];
  }
  return [];
}

/** A tree of `src/` and `include/`, whose boards and overlays name each other from several levels. */
function sourceRoots(root: string, path: string): IncludeRoot[] {
  const architecture = /(?:^|\/)(?:src|arch)\/(\w+)\//.exec(path)?.[1] ?? 'arm';
  const folders = [
    'include',
    'src',
    `src/${architecture}`,
    `src/${architecture}/ti`,
    `src/${architecture}/ti/omap`,
    'src/arm64/ti',
  ];
  return folders.map((folder) => ({ directory: join(root, folder) }));
}

const found = new WeakMap<FileStore, Map<string, Promise<IncludeRoot[]>>>();

/** Where includes are looked for, in order. The built-in files come after these. */
export async function includeRootsFor(
  { board, includeDirs = [], linux }: Options,
  files: FileStore,
): Promise<IncludeRoot[]> {
  const given = includeDirs.map((directory) => ({ directory }));
  if (linux !== undefined) return [...given, ...kernelRoots(linux)];
  const known = found.get(files) ?? new Map<string, Promise<IncludeRoot[]>>();
  const around = known.get(board) ?? rootsAround(board, files);
  found.set(files, known.set(board, around));
  return [...given, ...(await around)];
}
