import type { SourceFile } from '../../source/source-file';
import { absoluteRef, forEachMapping, isRecord, type Schema, type SchemaObject } from '../schema';
import { declarationsOf, type Declarations } from './declarations';
import { schemaMistakes } from './keywords';
import { applyConventions, selectOf } from './node-conventions';
import { readYaml, YamlError } from './yaml';

/** All that is needed of a binding until it applies to a node. Plain data. */
interface BindingSummary {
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

/** A file as plain data, to keep until it is needed. Of thousands of bindings, a board needs a few hundred. */
export interface StoredFile {
  readonly summary: BindingSummary | Omit<MetaSchema, 'schema'> | Exclude<LoadedFile, Binding | MetaSchema>;
  /** The schema as it was written, with its `$ref`s made absolute. */
  readonly json?: string;
}

function addCompatibles(schema: unknown, found: Set<string>): void {
  forEachMapping(schema, (mapping) => {
    const listed: unknown[] = Array.isArray(mapping.enum) ? mapping.enum : [mapping.const, mapping.pattern];
    for (const value of listed) if (typeof value === 'string') found.add(value);
  });
}

/** Whether a document is meant as a binding, rather than being some other YAML in the same folder. */
function looksLikeBinding(document: unknown): document is Record<string, unknown> {
  return isRecord(document) && ['$id', '$schema', 'properties'].some((key) => key in document);
}

function summarise(path: string, id: string, schema: SchemaObject): BindingSummary {
  const refs = new Set<string>();
  const [compatibles, others] = [new Set<string>(), new Set<string>()];
  forEachMapping(schema, (mapping) => {
    if (typeof mapping.$ref === 'string') refs.add((mapping.$ref = absoluteRef(mapping.$ref, id)));
    if (mapping.compatible) addCompatibles(mapping.compatible, mapping === schema.properties ? compatibles : others);
  });
  return {
    kind: 'binding',
    path,
    id,
    title: schema.title?.trim() ?? '',
    select: selectOf(schema),
    compatibles: [...compatibles],
    otherCompatibles: [...others].filter((it) => !compatibles.has(it)),
    types: declarationsOf(schema, id),
    refs: [...refs],
  };
}

function store(file: SourceFile): StoredFile {
  const { path } = file;
  const { document } = readYaml(file, { examples: false });
  if (!looksLikeBinding(document)) return { summary: { kind: 'other', path } };
  const id = document.$id;
  if (typeof id !== 'string') return { summary: { kind: 'broken', path, reason: 'It has no $id' } };
  if (id.includes('/meta-schemas/'))
    return { summary: { kind: 'meta-schema', path, id }, json: JSON.stringify(document) };
  const [mistake] = schemaMistakes(document);
  if (mistake)
    return { summary: { kind: 'broken', path, reason: mistake.message, where: `at ${mistake.path.join('/')}` } };
  return { summary: summarise(path, id, document), json: JSON.stringify(document) };
}

/** Never throws for bad input. */
export function storeFile(file: SourceFile): StoredFile {
  const broken = (reason: string, where?: string): StoredFile => ({
    summary: { kind: 'broken', path: file.path, reason, where },
  });
  try {
    return store(file);
  } catch (error) {
    // Following a $ref for a type may run into something that is no schema, or down an endless chain.
    if (!(error instanceof YamlError)) return broken('Its $refs cannot be followed');
    return broken(error.message, error.offset > 0 ? `on line ${file.positionAt(error.offset).line}` : undefined);
  }
}

/** `json` is anything whose text is the stored JSON, such as a slice of a cache. */
export function restoreFile(summary: StoredFile['summary'], json: { toString(): string } = ''): LoadedFile {
  if (summary.kind === 'broken' || summary.kind === 'other') return summary;
  let schema: SchemaObject | undefined;
  const parse = (): SchemaObject => {
    const written = JSON.parse(json.toString()) as SchemaObject;
    if (summary.kind === 'binding') applyConventions(written);
    return written;
  };
  return { ...summary, schema: () => (schema ??= parse()) };
}

const loaded = new WeakMap<SourceFile, LoadedFile>();

/** One version of a file is read once. */
export function loadFile(file: SourceFile): LoadedFile {
  let result = loaded.get(file);
  if (!result) {
    const { summary, json } = storeFile(file);
    loaded.set(file, (result = restoreFile(summary, json)));
  }
  return result;
}
