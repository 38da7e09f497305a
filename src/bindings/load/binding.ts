import type { SourceFile } from '../../source/source-file';
import type { Schema, SchemaObject } from '../schema';
import { applyConventions } from './node-conventions';
import type { Shelf } from './shelf';
import { storeFile, type StoredFile, type Summary } from './store';

/** Its parts are parsed when they are first asked for. */
export class Binding {
  readonly kind = 'binding';
  /** Set if it was read together with others. */
  shelf?: Shelf;
  #summary?: Summary;
  #schema?: SchemaObject;

  constructor(
    readonly path: string,
    readonly id: string,
    private readonly stored: StoredFile,
  ) {}

  get summary(): Summary {
    return (this.#summary ??= JSON.parse(String(this.stored.summary)) as Summary);
  }

  get title(): string {
    return this.summary.title;
  }

  get select(): Schema | undefined {
    return this.summary.select;
  }

  schema(): SchemaObject {
    if (!this.#schema) applyConventions((this.#schema = parseSchema(this.stored)));
    return this.#schema;
  }

  withSelect(select: Schema): Binding {
    const copy = new Binding(this.path, this.id, this.stored);
    copy.#summary = { ...this.summary, select };
    return copy;
  }
}

/** One of dt-schema's rules for writing bindings. */
export interface MetaSchema {
  readonly kind: 'meta-schema';
  readonly path: string;
  readonly id: string;
  readonly schema: () => SchemaObject;
}

export interface BrokenBinding {
  readonly kind: 'broken';
  readonly path: string;
  readonly reason: string;
  readonly where?: string;
}

export type LoadedFile = Binding | MetaSchema | BrokenBinding | { readonly kind: 'other'; readonly path: string };

function parseSchema({ schema }: StoredFile): SchemaObject {
  return JSON.parse(String(schema)) as SchemaObject;
}

export function restoreFile(path: string, stored: StoredFile): LoadedFile {
  const { identity } = stored;
  if (identity.kind === 'binding') return new Binding(path, identity.id, stored);
  if (identity.kind !== 'meta-schema') return { ...identity, path };
  let schema: SchemaObject | undefined;
  return { ...identity, path, schema: () => (schema ??= parseSchema(stored)) };
}

const loaded = new WeakMap<SourceFile, LoadedFile>();

/** One version of a file is read once. */
export function loadFile(file: SourceFile): LoadedFile {
  let result = loaded.get(file);
  if (!result) loaded.set(file, (result = restoreFile(file.path, storeFile(file))));
  return result;
}
