import { normalize } from 'pathe';
import { isBuiltIn } from '../../source/built-in-path';
import { FileStore, type FileHost } from '../../source/file-store';
import type { SourceFile } from '../../source/source-file';
import { staysInTree } from '../file-kinds';

/** The host's folder `root` as a tree of its own. Nothing outside it can be named. */
export function treeIn(host: FileHost, root: string): FileStore {
  const resolve = (path: string) => {
    const inside = normalize(path);
    return staysInTree(inside) ? normalize(root ? `${root}/${inside}` : inside) : undefined;
  };
  return new FileStore({
    read(path) {
      const resolved = resolve(path);
      return resolved === undefined ? undefined : host.read(resolved);
    },
    list(directory) {
      const resolved = resolve(directory);
      return resolved === undefined ? undefined : host.list(resolved);
    },
  });
}

/** The tree after some patches. Files that they leave alone are the tree's own objects, so their caches still hold. */
export class PatchedFiles extends FileStore {
  constructor(
    readonly tree: FileStore,
    /** `undefined` stands for a deleted file. */
    readonly changed: ReadonlyMap<string, SourceFile | undefined> = new Map(),
  ) {
    super(tree.host);
  }

  with(changes: Iterable<readonly [string, SourceFile | undefined]>): PatchedFiles {
    return new PatchedFiles(this.tree, new Map([...this.changed, ...changes]));
  }

  override get(path: string): SourceFile | undefined {
    const name = canonical(path);
    return this.changed.has(name) ? this.changed.get(name) : this.tree.get(name);
  }

  override async load(path: string): Promise<SourceFile | undefined> {
    const name = canonical(path);
    return this.changed.has(name) ? this.changed.get(name) : this.tree.load(name);
  }

  override settle<T>(compute: () => T): Promise<T> {
    return this.tree.settle(compute);
  }
}

function canonical(path: string): string {
  return isBuiltIn(path) ? path : normalize(path);
}
