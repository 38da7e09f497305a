import type { DtNode, Tree } from '../dts/tree';
import { builtInFiles } from '../source/built-in';
import { BUILT_IN_ROOT } from '../source/built-in-path';
import type { Finding } from '../source/finding';
import type { SourceFile } from '../source/source-file';
import { Catalog } from './catalog';
import { loadFile, type LoadedFile } from './load/binding';
import { findingsIn } from './report/findings';
import type { AppliedBinding, BindingInfo, NodeShape } from './shape';
import { Validator } from './validator';

const BUILT_IN_SCHEMAS = `${BUILT_IN_ROOT}/schemas/`;

function builtInUnder(folder: string): SourceFile[] {
  return [...builtInFiles.values()].filter(({ path }) => path.startsWith(BUILT_IN_SCHEMAS + folder));
}

/** An immutable set of bindings. Nothing is read or compiled until it is needed. */
export class BindingLibrary {
  #catalog?: Catalog;
  #validator?: Validator;
  readonly #variants = new Map<string, BindingLibrary>();

  /** `files` gives the files oldest first: of two with one `$id`, the later holds. */
  constructor(private readonly files: () => readonly LoadedFile[]) {}

  get catalog(): Catalog {
    return (this.#catalog ??= new Catalog(this.files()));
  }

  /** With these YAML files laid over it. One replaces the binding with the same `$id`, and the file with the same path. */
  withFiles(files: readonly SourceFile[]): BindingLibrary {
    return this.withLoaded(files.map(loadFile));
  }

  withLoaded(files: readonly LoadedFile[]): BindingLibrary {
    if (files.length === 0) return this;
    if (
      this.files()
        .slice(-files.length)
        .filter((file, index) => file === files[index]).length === files.length
    )
      return this;
    const all = [...this.#except(files.map(({ path }) => path)), ...files];
    return new BindingLibrary(() => all);
  }

  /** Without the files at these paths. Any binding that one of them replaced holds again. */
  without(paths: readonly string[]): BindingLibrary {
    const rest = this.#except(paths);
    return new BindingLibrary(() => rest);
  }

  /** With `schemas/variants/<name>/` laid over it, and over that any copies of those files in a folder of that name. */
  variant(name: string): BindingLibrary {
    let variant = this.#variants.get(name);
    if (!variant) {
      const folder = `variants/${name}/`;
      const copies = this.files().filter(({ path }) => path.includes(folder));
      variant = this.withFiles(builtInUnder(folder)).withLoaded(copies);
      this.#variants.set(name, variant);
    }
    return variant;
  }

  validate(tree: Tree): Finding[] {
    return findingsIn(tree, this.#getValidator());
  }

  /** The most specific first. */
  bindingsFor(tree: Tree, node: DtNode): AppliedBinding[] {
    const applied = new Map<string, AppliedBinding>();
    for (const { binding, reason } of this.#getValidator().voicesOf(tree, node)) {
      const { id, title, path } = binding;
      if (!applied.has(id))
        applied.set(id, { id, title, path, reason, description: binding.schema().description?.trim() });
    }
    return [...applied.values()];
  }

  shapeOf(tree: Tree, node: DtNode): NodeShape {
    return this.#getValidator().shapeOf(tree, node);
  }

  /** Every compatible string that a binding spells out. */
  compatibles(): ReadonlyMap<string, BindingInfo> {
    return this.catalog.compatibles;
  }

  #except(paths: readonly string[]): LoadedFile[] {
    const gone = new Set(paths);
    return this.files().filter(({ path }) => !gone.has(path));
  }

  #getValidator(): Validator {
    return (this.#validator ??= new Validator(this.catalog));
  }
}

export function builtInBindingFiles(): SourceFile[] {
  return builtInUnder('').filter(({ path }) => !path.startsWith(`${BUILT_IN_SCHEMAS}variants/`));
}

const builtIn = new BindingLibrary(() => builtInBindingFiles().map(loadFile));

export function builtInBindings(): BindingLibrary {
  return builtIn;
}
