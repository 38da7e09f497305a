import { builtInBindings, type BindingLibrary } from '../../bindings/library';
import { FileStore, type FileHost } from '../../source/file-store';
import type { SourceFile } from '../../source/source-file';
import { listOf } from '../../source/words';
import { KERNEL_BINDINGS } from '../binding-paths';
import { loadBindingFolders } from '../binding-sources';
import type { WorkspaceFolder } from './folders';

interface Layered {
  readonly library: BindingLibrary;
  /** Which bindings it has, as in "checked against …". */
  readonly summary: string;
}

/** A workspace's bindings: the built-in ones, under those of its folders, under the files that the user has edited. */
export class BindingLayers {
  #loading = Promise.resolve(builtInBindings());
  #loaded?: BindingLibrary;
  #last?: { readonly base?: BindingLibrary; readonly own: readonly SourceFile[]; readonly layered: Layered };

  constructor(
    private readonly disk: FileHost,
    private readonly folders: readonly WorkspaceFolder[],
  ) {}

  /** Without the user's edits. It waits for a load that has begun. */
  get ofFolders(): Promise<BindingLibrary> {
    return this.#loading;
  }

  /** `onProgress` may end it by throwing. */
  async load(onProgress: (done: number, total: number) => void): Promise<void> {
    const directories = Promise.all(this.folders.map((folder) => this.#directoryOf(folder)));
    this.#loading = directories.then((found) => loadBindingFolders(new FileStore(this.disk), found, { onProgress }));
    this.#loaded = await this.#loading;
  }

  /** Gives the same library, and with it its caches, for as long as no binding changes. */
  under(own: readonly SourceFile[], withFolders: boolean): Layered {
    const base = withFolders ? this.#loaded : undefined;
    const last = this.#last;
    const sameFiles = last?.own.length === own.length && own.every((file, index) => file === last.own[index]);
    if (sameFiles && last.base === base) return last.layered;
    const others = [
      ...(base ? this.folders.map(({ name }) => name) : []),
      ...(own.length > 0 ? ['this workspace'] : []),
    ];
    const layered = {
      library: (base ?? builtInBindings()).withFiles(own),
      summary: others.length > 0 ? `the built-in bindings and those of ${listOf(others)}` : 'the built-in PRU bindings',
    };
    this.#last = { base, own, layered };
    return layered;
  }

  /** Beside its package, dt-schema's checkout has tests with bindings that are wrong on purpose. */
  async #directoryOf({ name, role }: WorkspaceFolder): Promise<string> {
    if (role === 'kernel') return `${name}/${KERNEL_BINDINGS}`;
    return (await this.disk.list(`${name}/dtschema/schemas`)) ? `${name}/dtschema` : name;
  }
}
