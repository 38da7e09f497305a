import { basename, dirname, join } from 'pathe';
import { LINKED_HEADER } from '../dts/reading';
import type { FileStore } from '../source/file-store';
import { groupBy } from '../source/group-by';
import type { SourceFile } from '../source/source-file';
import { kindOf } from './file-kinds';
import type { Progress } from './result';

const INCLUDE = /(?:#[ \t]*include|\/include\/)\s*["<]([^">\n]{1,300})[">]/g;
const BATCH = 200;

/** Where the kernel, U-Boot and BeagleBoard keep device trees and their headers. */
export async function sourcePaths(tree: FileStore): Promise<string[]> {
  const architectures = ((await tree.host.list('arch')) ?? []).filter(({ isDirectory }) => isDirectory);
  const folders = [
    ...architectures.flatMap(({ name }) => [`arch/${name}/boot/dts`, `arch/${name}/dts`]),
    ...['include/dt-bindings', 'dts', 'src'],
  ];
  const paths = (await Promise.all(folders.map((folder) => tree.walk(folder)))).flat();
  return paths.filter((path) => !['other', 'binding'].includes(kindOf(path)));
}

export async function loadAll(
  tree: FileStore,
  paths: readonly string[],
  task: string,
  onProgress: (progress: Progress) => void,
): Promise<SourceFile[]> {
  const files: SourceFile[] = [];
  for (let done = 0; done < paths.length; done += BATCH) {
    onProgress({ task, done, total: paths.length });
    const batch = await Promise.all(paths.slice(done, done + BATCH).map((path) => tree.load(path)));
    files.push(...batch.filter((file) => file !== undefined));
  }
  return files;
}

/** Who includes whom, from the text alone. It may say too much, as for an include under `#if 0`, but never too little. */
export class IncludeGraph {
  readonly #byBaseName: ReadonlyMap<string, readonly { from: string; name: string }[]>;

  /** Several versions of one file may be given: the graph then holds for them all. */
  constructor(readonly files: readonly SourceFile[]) {
    const inclusions = files.flatMap(({ path, text }) =>
      Array.from(text.matchAll(INCLUDE), ([, name = '']) => ({ from: path, name })),
    );
    this.#byBaseName = groupBy(inclusions, ({ name }) => basename(name));
  }

  /** `paths`, and every file that includes one of them, however indirectly. */
  reaching(paths: Iterable<string>): Set<string> {
    const reached = new Set(paths);
    for (const path of reached) {
      // The kernel's include path names arch/arm64/boot/dts as "arm64".
      const onIncludePath = `/${path.replace('/boot/dts/', '/').replace(LINKED_HEADER.target, LINKED_HEADER.link)}`;
      for (const { from, name } of this.#byBaseName.get(basename(onIncludePath)) ?? []) {
        if (join(dirname(from), name) === path || onIncludePath.endsWith(`/${name}`)) reached.add(from);
      }
    }
    return reached;
  }
}
