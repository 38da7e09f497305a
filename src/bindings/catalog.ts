import { isBuiltIn } from '../source/built-in-path';
import { TypeTable } from './decode/type-table';
import type { Binding, BrokenBinding, LoadedFile, MetaSchema } from './load/binding';
import type { Declarations } from './load/declarations';
import { schemaMistakes } from './load/keywords';
import { STANDARD_TYPES } from './load/standard-types';
import { documentOf, followPointer, isObject, SCHEMA_ROOT, type Schema } from './schema';

/** Every copy of dt-schema has it, and no kernel tree does. */
const CORE_MARK = `${SCHEMA_ROOT}dt-core.yaml`;
const KERNEL_MARK = `${SCHEMA_ROOT}vendor-prefixes.yaml`;

/** A built-in binding may reach more nodes than its upstream namesake, which only others refer to. That reach stays. */
function replace(earlier: Binding | undefined, later: Binding): Binding {
  const isNeverChosen = later.select === undefined && later.compatibles.length === 0;
  const inherits = earlier && isNeverChosen && isObject(earlier.select);
  return inherits ? { ...later, select: earlier.select } : later;
}

/** An old dt-schema takes every number to be a matrix, and would object to nearly each one. */
function withoutOutdatedCore(files: readonly LoadedFile[]): readonly LoadedFile[] {
  const outdated = files.find((file) => {
    const number =
      file.kind === 'binding' && file.id === `${SCHEMA_ROOT}types.yaml#` && file.schema().definitions?.uint32;
    return (
      isObject(number) && number.type !== 'integer' && file.path.endsWith('schemas/types.yaml') && !isBuiltIn(file.path)
    );
  });
  if (!outdated) return files;
  const path = outdated.path.slice(0, -'types.yaml'.length);
  const reason = 'This dt-schema is older than today’s bindings need';
  return [...files.filter((file) => !file.path.startsWith(path)), { kind: 'broken', path, reason }];
}

/** Tells the patterns among a binding's compatibles from the strings. */
export function isPattern(compatible: string): boolean {
  return /[$([^{*]/.test(compatible);
}

/** The bindings in force, by `$id`. */
export class Catalog {
  /** Oldest first. */
  readonly bindings = new Map<string, Binding>();
  readonly broken: readonly BrokenBinding[];
  readonly metaSchemas: readonly MetaSchema[];
  readonly hasCoreSchemas: boolean;
  /** Whether some binding counts on a schema that is not here, while dt-schema's are not either. */
  readonly lacksCoreSchemas: boolean;
  readonly #targets = new Map<string, Schema | undefined>();
  readonly #danglingRefs = new Map<Binding, string[]>();
  #types?: TypeTable;
  #compatibles?: Map<string, Binding>;

  constructor(loaded: readonly LoadedFile[]) {
    const files = withoutOutdatedCore(loaded);
    const builtIn = new Map<string, Binding>();
    for (const file of files) {
      if (file.kind !== 'binding') continue;
      const key = documentOf(file.id);
      this.bindings.delete(key);
      this.bindings.set(key, isBuiltIn(file.path) ? file : replace(builtIn.get(key), file));
      if (isBuiltIn(file.path)) builtIn.set(key, file);
    }
    this.hasCoreSchemas = this.bindings.get(CORE_MARK) !== builtIn.get(CORE_MARK);
    this.lacksCoreSchemas =
      !this.hasCoreSchemas &&
      [...this.bindings.values()].some(
        ({ path, refs }) => !isBuiltIn(path) && refs.some((ref) => !this.bindings.has(documentOf(ref))),
      );
    this.metaSchemas = files.filter((file) => file.kind === 'meta-schema');
    this.broken = files.filter((file) => file.kind === 'broken');
  }

  /** Whether a whole kernel's bindings are here, so that what is not among them does not exist. */
  get hasKernel(): boolean {
    return this.bindings.has(KERNEL_MARK);
  }

  /** Whether a binding came with a kernel or with dt-schema, rather than from Prudent or the user. */
  isUpstream({ path }: Binding): boolean {
    const marks = [KERNEL_MARK, CORE_MARK].flatMap((mark) => this.bindings.get(mark)?.path ?? []);
    return (
      !isBuiltIn(path) &&
      marks.some((mark) => mark.includes('/') && path.startsWith(mark.slice(0, mark.lastIndexOf('/') + 1)))
    );
  }

  get compatibles(): ReadonlyMap<string, Binding> {
    if (!this.#compatibles) {
      this.#compatibles = new Map();
      for (const list of ['otherCompatibles', 'compatibles'] as const) {
        for (const binding of this.bindings.values()) {
          for (const name of binding[list]) if (!isPattern(name)) this.#compatibles.set(name, binding);
        }
      }
    }
    return this.#compatibles;
  }

  /** The `$id`s of the bindings that refer to this one, however indirectly. */
  dependents(id: string): string[] {
    const reached = new Map([[documentOf(id), id]]);
    for (const target of reached.keys()) {
      for (const [key, binding] of this.bindings) {
        if (binding.refs.some((ref) => ref.startsWith(target) && documentOf(ref) === target))
          reached.set(key, binding.id);
      }
    }
    return [...reached.values()].slice(1);
  }

  get types(): TypeTable {
    const declared = (builtIn: boolean): Declarations[] =>
      [...this.bindings.values()].filter(({ path }) => isBuiltIn(path) === builtIn).map(({ types }) => types);
    return (this.#types ??= new TypeTable(
      [...(this.hasCoreSchemas ? [] : [STANDARD_TYPES]), ...declared(false)],
      declared(true),
    ));
  }

  /** The schema that an absolute `$ref` names. */
  readonly resolve = (ref: string): Schema | undefined => {
    if (!this.#targets.has(ref)) {
      const document = this.bindings.get(documentOf(ref))?.schema();
      const target = document && followPointer(document, ref);
      // A pointer may lead to a mapping that was never vouched for as a schema.
      this.#targets.set(ref, target === document || schemaMistakes(target).length === 0 ? target : undefined);
    }
    return this.#targets.get(ref);
  };

  /** The `$ref`s that lead nowhere, from a binding or from those that it refers to. Built-in ones may have such. */
  danglingRefs(binding: Binding): string[] {
    let dangling = this.#danglingRefs.get(binding);
    if (!dangling) {
      const reached = new Set([binding]);
      dangling = [];
      for (const { refs, path } of reached) {
        for (const ref of refs) {
          const target = this.bindings.get(documentOf(ref));
          if (target) reached.add(target);
          const isWhole = ref.length <= documentOf(ref).length + 1;
          if (!isBuiltIn(path) && (isWhole ? !target : this.resolve(ref) === undefined)) dangling.push(ref);
        }
      }
      this.#danglingRefs.set(binding, dangling);
    }
    return dangling;
  }
}
