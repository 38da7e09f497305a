import type { Analysis } from '../../analysis/analysis';
import { KERNEL_BINDINGS, loadBindingFolders, type BindingLibrary } from '../../analysis/binding-sources';
import { Session } from '../../analysis/session';
import { locate } from '../../source/finding';
import type { FileContent, SourceFile } from '../../source/source-file';
import { listOf } from '../../source/words';
import { isBindingFile } from '../files/kinds';
import { kernelOf } from '../state/workspace';
import type { Mount, PageServices, Result, Update, WorkerContext } from './protocol';
import { workspaceHost } from './workspace-host';

/** All that the worker holds for one workspace with one set of folders. */
export class WorkspaceSession {
  readonly #files = new Map<string, FileContent>();
  readonly #session: Session;
  readonly #builtIn: BindingLibrary;
  readonly #folderBindings: Promise<BindingLibrary>;
  /** The YAML files that the user has edited. A saved one stays, since the folder's bindings have its old text. */
  readonly #ownBindingPaths = new Set<string>();
  #loaded?: BindingLibrary;
  #layered?: { readonly base: BindingLibrary; readonly files: readonly SourceFile[] };
  #analysis?: Analysis;
  #closed = false;

  constructor(
    private readonly page: PageServices,
    private readonly folders: readonly Mount[],
  ) {
    this.#session = new Session(workspaceHost(this.#files, folders, page));
    this.#builtIn = this.#session.bindings;
    this.#folderBindings = this.#loadFolderBindings();
  }

  close(): void {
    this.#closed = true;
  }

  context(): WorkerContext {
    const linux = kernelOf({ folders: this.folders });
    return { session: this.#session, analysis: this.#analysis, linux, folderBindings: this.#folderBindings };
  }

  async analyse({ files, options, builtInBindingsOnly }: Update): Promise<Result | undefined> {
    for (const [path, content] of files) this.#write(path, content);
    const own = builtInBindingsOnly ? [] : await this.#ownBindings();
    const base = (!builtInBindingsOnly && this.#loaded) || this.#builtIn;
    this.#layBindings(base, own);
    const linux = kernelOf({ folders: this.folders }) ?? options.linux;
    const analysis = options.board ? await this.#session.analyse({ ...options, linux }) : undefined;
    this.#analysis = analysis;
    return analysis && resultOf(analysis, this.#summary(base, own));
  }

  #write(path: string, content: FileContent | undefined): void {
    if (content === undefined) this.#files.delete(path);
    else this.#files.set(path, content);
    this.#session.files.forget(path);
    if (isBindingFile(path)) this.#ownBindingPaths.add(path);
  }

  async #ownBindings(): Promise<SourceFile[]> {
    const files = await Promise.all([...this.#ownBindingPaths].map((path) => this.#session.files.load(path)));
    return files.filter((file) => file !== undefined);
  }

  /** Keeps the library, and with it its caches, for as long as no binding changes. */
  #layBindings(base: BindingLibrary, files: readonly SourceFile[]): void {
    const before = this.#layered;
    const same = before?.files.length === files.length && files.every((file, index) => file === before.files[index]);
    if (same && before.base === base) return;
    this.#layered = { base, files };
    this.#session.bindings = base.withFiles(files);
  }

  async #loadFolderBindings(): Promise<BindingLibrary> {
    const directories = this.folders
      .filter(({ connected }) => connected)
      .map(({ name, role }) => (role === 'kernel' ? `${name}/${KERNEL_BINDINGS}` : name));
    if (directories.length === 0) return this.#builtIn;
    const onProgress = (done: number, total: number) => {
      if (this.#closed) throw new Error('The workspace was closed while its bindings loaded.');
      this.page.bindingProgress({ done, total });
    };
    onProgress(0, 0);
    this.#loaded = await loadBindingFolders(this.#session.files, directories, { onProgress }).catch(() => undefined);
    if (!this.#closed) this.page.bindingProgress(undefined);
    return this.#loaded ?? this.#builtIn;
  }

  #summary(base: BindingLibrary, own: readonly SourceFile[]): string {
    const folders =
      base === this.#builtIn ? [] : this.folders.filter(({ connected }) => connected).map(({ name }) => name);
    const others = own.length > 0 ? [...folders, 'this workspace'] : folders;
    return others.length > 0 ? `the built-in bindings and those of ${listOf(others)}` : 'the built-in PRU bindings';
  }
}

function resultOf(
  { options, builtInSoc, model, findings, sources, inclusions }: Analysis,
  bindingSummary: string,
): Result {
  return {
    options,
    builtInSoc,
    model,
    findings,
    located: findings.map((finding) => locate(finding, options.board, sources)),
    sources: [...sources.keys()],
    missingIncludes: inclusions.filter(({ path }) => path === undefined),
    bindingSummary,
  };
}
