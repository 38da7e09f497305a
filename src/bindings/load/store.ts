// One YAML file → plain data, to keep until it is needed. Of thousands of bindings, a board needs a few hundred.
import type { SourceFile } from '../../source/source-file';
import { absoluteRef, forEachMapping, isRecord, type Schema, type SchemaObject } from '../schema';
import { declarationsOf, type Declarations } from './declarations';
import { schemaMistakes } from './keywords';
import { selectOf } from './node-conventions';
import { readYaml, YamlError } from './yaml';

/** What a file turned out to be. */
export type Identity =
  | { readonly kind: 'binding'; readonly id: string }
  | { readonly kind: 'meta-schema'; readonly id: string }
  | { readonly kind: 'broken'; readonly reason: string; readonly where?: string }
  | { readonly kind: 'other' };

/** All that is needed of a binding until it applies to a node. */
export interface Summary {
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

/** Anything whose text is JSON, such as a slice of a cache. */
interface Json {
  toString(): string;
}

export interface StoredFile {
  readonly identity: Identity;
  readonly summary?: Json;
  /** The schema as it was written, with its `$ref`s made absolute. */
  readonly schema?: Json;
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

function summarise(id: string, schema: SchemaObject): Summary {
  const refs = new Set<string>();
  const [compatibles, others] = [new Set<string>(), new Set<string>()];
  forEachMapping(schema, (mapping) => {
    if (typeof mapping.$ref === 'string') refs.add((mapping.$ref = absoluteRef(mapping.$ref, id)));
    if (mapping.compatible) addCompatibles(mapping.compatible, mapping === schema.properties ? compatibles : others);
  });
  return {
    title: schema.title?.trim() ?? '',
    select: selectOf(schema),
    compatibles: [...compatibles],
    otherCompatibles: [...others].filter((it) => !compatibles.has(it)),
    types: declarationsOf(schema, id),
    refs: [...refs],
  };
}

export function brokenFile(reason: string, where?: string): StoredFile {
  return { identity: { kind: 'broken', reason, where } };
}

function store(file: SourceFile): StoredFile {
  const { document } = readYaml(file, { examples: false });
  if (!looksLikeBinding(document)) return { identity: { kind: 'other' } };
  const id = document.$id;
  if (typeof id !== 'string') return brokenFile('It has no $id');
  if (id.includes('/meta-schemas/')) return { identity: { kind: 'meta-schema', id }, schema: JSON.stringify(document) };
  const [mistake] = schemaMistakes(document);
  if (mistake) return brokenFile(mistake.message, `at ${mistake.path.join('/')}`);
  const summary = JSON.stringify(summarise(id, document));
  return { identity: { kind: 'binding', id }, summary, schema: JSON.stringify(document) };
}

/** Never throws for bad input. */
export function storeFile(file: SourceFile): StoredFile {
  try {
    return store(file);
  } catch (error) {
    // Following a $ref for a type may run into something that is no schema, or down an endless chain.
    if (!(error instanceof YamlError)) return brokenFile('Its $refs cannot be followed');
    return brokenFile(error.message, error.offset > 0 ? `on line ${file.positionAt(error.offset).line}` : undefined);
  }
}
