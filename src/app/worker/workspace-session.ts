import type { Analysis, Options } from '../../analysis/analysis';
import { checkBinding, type BindingReport } from '../../analysis/binding-check';
import { KERNEL_BINDINGS, loadBindingFolders, type BindingLibrary } from '../../analysis/binding-sources';
import { Session } from '../../analysis/session';
import { FileStore, type FileHost } from '../../source/file-store';
import type { FileContent, SourceFile } from '../../source/source-file';
import { listOf } from '../../source/words';
import { isBindingFile } from '../files/kinds';
import { kernelOf } from '../state/workspace';
import type { Mount, PageServices, Progress, Result, Update, WorkerContext } from './protocol';
import { resultOf, withoutBoard } from './result';
import { foldersHost, workspaceHost } from './workspace-host';

/** All that the worker holds for one workspace with one set of folders. */
export class WorkspaceSession {
  readonly #files = new Map<string, FileContent>();
  readonly #session: Session;
  readonly #disk: FileHost;
  readonly #builtIn: BindingLibrary;

  /** The YAML files that the user has edited. A saved one stays, since the folder's bindings have its old text. */
  readonly #ownBindingPaths = new Set<string>();
  #loading?: Promise<BindingLibrary>;
  #loaded?: BindingLibrary;
  #layered?: { readonly base: BindingLibrary; readonly files: readonly SourceFile[] };
  #reports = new WeakMap<SourceFile, Promise<BindingReport>>();
  #analysis?: Analysis;
  #closed = false;

  constructor(
    page: PageServices,
    private readonly folders: readonly Mount[],
  ) {
    this.#disk = foldersHost(folders, page);
    this.#session = new Session(workspaceHost(this.#files, this.#disk));
    this.#builtIn = this.#session.bindings;
  }

  close(): void {
    this.#closed = true;
  }

  context(): WorkerContext {
    const linux = kernelOf({ folders: this.folders });
    const folderBindings = this.#loading ?? Promise.resolve(this.#builtIn);
    return { session: this.#session, analysis: this.#analysis, disk: this.#disk, linux, folderBindings };
  }

  async loadBindings(report: (progress: Progress) => unknown): Promise<void> {
    const directories = Promise.all(
      this.folders.filter(({ connected }) => connected).map((mount) => this.#bindingsIn(mount)),
    );
    const onProgress = (done: number, total: number) => {
      if (this.#closed) throw new Error('The workspace was closed while its bindings loaded.');
      report({ done, total });
    };
    this.#loading = directories.then((found) => loadBindingFolders(new FileStore(this.#disk), found, { onProgress }));
    this.#loaded = await this.#loading;
  }

  async analyse({ files, options, openBindings, builtInBindingsOnly }: Update): Promise<Result | undefined> {
    for (const [path, content] of files) this.#write(path, content);
    const own = builtInBindingsOnly ? [] : await this.#load(this.#ownBindingPaths);
    const base = (!builtInBindingsOnly && this.#loaded) || this.#builtIn;
    this.#layBindings(base, own);
    const linux = kernelOf({ folders: this.folders }) ?? options.linux;
    const inForce = { ...options, linux };
    const analysis = options.board ? await this.#session.analyse(inForce) : undefined;
    this.#analysis = analysis;
    const toCheck = builtInBindingsOnly ? [] : new Set([...own, ...(await this.#load(openBindings))]);
    const reports = await Promise.all([...toCheck].map((file) => this.#check(file, inForce)));
    if (!analysis && reports.length === 0) return undefined;
    return resultOf(analysis ?? withoutBoard(inForce), reports, this.#summary(base, own));
  }

  /** Beside its package, dt-schema's checkout has tests with bindings that are wrong on purpose. */
  async #bindingsIn({ name, role }: Mount): Promise<string> {
    if (role === 'kernel') return `${name}/${KERNEL_BINDINGS}`;
    return (await this.#session.files.host.list(`${name}/dtschema/schemas`)) ? `${name}/dtschema` : name;
  }

  #write(path: string, content: FileContent | undefined): void {
    if (content === undefined) this.#files.delete(path);
    else this.#files.set(path, content);
    this.#session.files.forget(path);
    if (isBindingFile(path)) this.#ownBindingPaths.add(path);
  }

  async #load(paths: Iterable<string>): Promise<SourceFile[]> {
    const files = await Promise.all([...paths].map((path) => this.#session.files.load(path)));
    return files.filter((file) => file !== undefined);
  }

  #check(file: SourceFile, options: Options): Promise<BindingReport> {
    const report = this.#reports.get(file) ?? checkBinding(file, this.#session.files, this.#session.bindings, options);
    this.#reports.set(file, report);
    return report;
  }

  /** Keeps the library, and with it its caches, for as long as no binding changes. */
  #layBindings(base: BindingLibrary, files: readonly SourceFile[]): void {
    const before = this.#layered;
    const same = before?.files.length === files.length && files.every((file, index) => file === before.files[index]);
    if (same && before.base === base) return;
    this.#layered = { base, files };
    this.#reports = new WeakMap();
    this.#session.bindings = base.withFiles(files);
  }

  #summary(base: BindingLibrary, own: readonly SourceFile[]): string {
    const folders =
      base === this.#builtIn ? [] : this.folders.filter(({ connected }) => connected).map(({ name }) => name);
    const others = own.length > 0 ? [...folders, 'this workspace'] : folders;
    return others.length > 0 ? `the built-in bindings and those of ${listOf(others)}` : 'the built-in PRU bindings';
  }
}
