import type { SourceFile } from '../../source/source-file';
import { absoluteRef, forEachMapping, isRecord, type Schema, type SchemaObject } from '../schema';
import { declarationsOf, type Declarations } from './declarations';
import { schemaMistakes } from './keywords';
import { applyConventions } from './node-conventions';
import { readYaml, YamlError } from './yaml';

/** All that is needed of a binding until it applies to a node. Plain data. */
export interface BindingSummary {
  readonly kind: 'binding';
  readonly path: string;
  readonly id: string;
  readonly title: string;
  readonly select?: Schema;
  /** The strings and patterns of its own `compatible`, which choose it if it has no `select`. */
  readonly compatibles: readonly string[];
  /** Those that it names anywhere else, such as on children. */
  readonly otherCompatibles: readonly string[];
  readonly types: Declarations;
  /** Each `$ref`, made absolute. */
  readonly refs: readonly string[];
}

export interface Binding extends BindingSummary {
  readonly schema: () => SchemaObject;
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

/** What a YAML file turned out to be. */
export type LoadedFile = Binding | MetaSchema | BrokenBinding | { readonly kind: 'other'; readonly path: string };

function compatiblesIn(schema: unknown): string[] {
  const found = new Set<string>();
  forEachMapping(schema, (mapping) => {
    for (const value of [mapping.const, mapping.enum, mapping.pattern].flat()) {
      if (typeof value === 'string') found.add(value);
    }
  });
  return [...found];
}

/** Whether a document is meant as a binding, rather than being some other YAML in the same folder. */
function looksLikeBinding(document: unknown): document is Record<string, unknown> {
  return isRecord(document) && ['$id', '$schema', 'properties'].some((key) => key in document);
}

function toBinding(path: string, id: string, schema: SchemaObject): Binding {
  const refs = new Set<string>();
  const mentioned = new Set<string>();
  forEachMapping(schema, (mapping) => {
    if (typeof mapping.$ref === 'string') refs.add((mapping.$ref = absoluteRef(mapping.$ref, id)));
    if (mapping.compatible) for (const compatible of compatiblesIn(mapping.compatible)) mentioned.add(compatible);
  });
  applyConventions(schema);
  const compatibles = compatiblesIn(schema.properties?.compatible);
  for (const compatible of compatibles) mentioned.delete(compatible);
  return {
    kind: 'binding',
    path,
    id,
    title: schema.title?.trim() ?? '',
    select: schema.select,
    compatibles,
    otherCompatibles: [...mentioned],
    types: declarationsOf(schema, id),
    refs: [...refs],
    schema: () => schema,
  };
}

function read(file: SourceFile): LoadedFile {
  const { path } = file;
  const { document } = readYaml(file);
  if (!looksLikeBinding(document)) return { kind: 'other', path };
  const id = document.$id;
  if (typeof id !== 'string') return { kind: 'broken', path, reason: 'It has no $id' };
  if (id.includes('/meta-schemas/')) return { kind: 'meta-schema', path, id, schema: () => document };
  const [mistake] = schemaMistakes(document);
  if (mistake) return { kind: 'broken', path, reason: mistake.message, where: `at ${mistake.path.join('/')}` };
  return toBinding(path, id, Object.assign(document, { examples: undefined, maintainers: undefined }) as SchemaObject);
}

const loaded = new WeakMap<SourceFile, LoadedFile>();

/** Never throws for bad input. One version of a file is read once. */
export function loadFile(file: SourceFile): LoadedFile {
  let result = loaded.get(file);
  try {
    result ??= read(file);
  } catch (error) {
    if (!(error instanceof YamlError || error instanceof RangeError)) throw error;
    const [reason, offset] =
      error instanceof YamlError ? [error.message, error.offset] : ['Its $refs nest too deeply', 0];
    result = {
      kind: 'broken',
      path: file.path,
      reason,
      where: `on line ${(offset && file.positionAt(offset).line) || 1}`,
    };
  }
  loaded.set(file, result);
  return result;
}
