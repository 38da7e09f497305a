import type { Severity } from '../../source/finding';
import { nearNames } from '../../source/words';
import type { Catalog } from '../catalog';
import { VENDOR_NAME } from '../decode/value';
import { schemasForName } from '../judge/names';
import { describesNode } from '../load/declarations';
import { forEachSchema, KEYWORDS, type Mistake, type YamlPath } from '../load/keywords';
import { didYouMean } from '../report/wording';
import {
  absoluteRef,
  documentOf,
  followPointer,
  hasAny,
  isObject,
  isRecord,
  own,
  SCHEMA_ROOT,
  shortId,
  type Schema,
  type SchemaObject,
} from '../schema';

export interface Objection extends Mistake {
  /** An error unless given. */
  readonly severity?: Severity;
  readonly hint?: string;
  /** Text that may have been meant in its place. */
  readonly meant?: readonly string[];
}

const HEAD: readonly (readonly [key: string, severity: Severity, example: string])[] = [
  ['$id', 'error', `${SCHEMA_ROOT}misc/vendor,device.yaml#`],
  ['$schema', 'error', 'http://devicetree.org/meta-schemas/core.yaml#'],
  ['title', 'error', 'The name of the hardware'],
  ['maintainers', 'warning', '[Name <address>]'],
];

export function headObjections(document: Record<string, unknown>): Objection[] {
  const meant = new Set(
    Object.keys(document).flatMap((key) => (own(KEYWORDS, key) ? [] : nearNames(key, Object.keys(KEYWORDS), 1))),
  );
  const objections = HEAD.filter(([key]) => !(key in document) && !meant.has(key)).map(
    ([key, severity, example]): Objection => ({
      path: [],
      severity,
      message: `The binding needs ${key}`,
      hint: `Such as \`${key}: ${example}\`.`,
    }),
  );
  const { $id, examples } = document;
  if (typeof $id === 'string' && !($id.startsWith(SCHEMA_ROOT) && $id.endsWith('.yaml#'))) {
    objections.push({
      path: ['$id'],
      message: `$id must be ${SCHEMA_ROOT}, then the file’s path among the bindings, then #`,
    });
  }
  if (
    !['additionalProperties', 'unevaluatedProperties'].some((key) => key in document || meant.has(key)) &&
    'properties' in document
  ) {
    const hint =
      'Use `additionalProperties: false`, or `unevaluatedProperties: false` if a $ref brings in more properties.';
    objections.push({
      path: [],
      severity: 'warning',
      message: 'The binding does not say whether other properties are allowed',
      hint,
    });
  }
  for (const [index, example] of Array.isArray(examples) ? examples.entries() : []) {
    if (typeof example !== 'string')
      objections.push({ path: ['examples', index], message: 'An example must be text', hint: 'Start it with `- |`.' });
  }
  return objections;
}

/** JSON Schema passes over a word that it does not know, so a misspelt rule would silently check nothing. */
export function unknownKeywords(document: unknown): Objection[] {
  const objections: Objection[] = [];
  forEachSchema(document, (schema, path) => {
    if (!isRecord(schema)) return;
    for (const key of Object.keys(schema).filter((it) => !own(KEYWORDS, it))) {
      const meant = nearNames(key, Object.keys(KEYWORDS), 1);
      const hint = didYouMean(meant) ?? 'If it is a property of the node, it belongs under `properties`.';
      objections.push({ path: [...path, key], inKey: true, message: `${key} is not a schema keyword`, hint, meant });
    }
  });
  return objections;
}

function refObjection(written: string, document: SchemaObject, catalog: Catalog): Omit<Objection, 'path'> | undefined {
  const ref = absoluteRef(written, document.$id ?? '');
  if (catalog.resolve(ref) !== undefined) return undefined;
  const target = catalog.bindings.get(documentOf(ref));
  const slash = ref.lastIndexOf('/');
  if (target) {
    const siblings = followPointer(target.schema(), ref.slice(0, slash));
    const near = nearNames(ref.slice(slash + 1), isRecord(siblings) ? Object.keys(siblings) : []);
    const meant = near.map((name) => written.slice(0, written.lastIndexOf('/') + 1) + name);
    return {
      message: `${shortId(ref)} has nothing at ${ref.slice(documentOf(ref).length)}`,
      hint: didYouMean(near),
      meant,
    };
  }
  const known = [...catalog.bindings.keys()].map(shortId);
  const fileName = (id: string): string => id.slice(id.lastIndexOf('/') + 1);
  const near = [...nearNames(shortId(ref), known, 1), ...known.filter((id) => fileName(id) === fileName(shortId(ref)))];
  if (catalog.hasKernel && catalog.hasCoreSchemas) {
    const meant = near.map((id) => `/schemas/${id}${ref.slice(documentOf(ref).length)}`);
    return { message: `There is no schema ${shortId(ref)}`, hint: didYouMean(meant), meant };
  }
  const hint = 'What it would add goes unchecked. Load the kernel’s bindings and dt-schema’s core schemas to check it.';
  const isSlip = nearNames(fileName(shortId(ref)), ['types.yaml']).length > 0;
  return isSlip
    ? { message: `There is no schema ${shortId(ref)}`, hint: 'Did you mean /schemas/types.yaml?' }
    : { severity: 'note', message: `${shortId(ref)} is not loaded`, hint };
}

/** Whether following `$ref`s and `allOf`s from a schema comes back to its own `$ref`, without a step down the tree. */
function loops(ref: string, schema: SchemaObject | undefined, catalog: Catalog): boolean {
  const reached = new Set([catalog.resolve(ref)]);
  for (const part of reached) {
    if (!isObject(part)) continue;
    if (part === schema) return true;
    if (part.$ref !== undefined) reached.add(catalog.resolve(part.$ref));
    for (const inner of part.allOf ?? []) reached.add(inner);
  }
  return false;
}

function* objectionsTo(
  schema: SchemaObject,
  path: YamlPath,
  document: SchemaObject,
  catalog: Catalog,
): Generator<Objection> {
  const {
    $ref,
    $id = document.$id ?? '',
    minItems = 0,
    maxItems = Infinity,
    minimum = -Infinity,
    maximum = Infinity,
  } = schema;
  const refersToAbsent = (part: Schema): boolean =>
    isObject(part) && part.$ref !== undefined && catalog.resolve(absoluteRef(part.$ref, $id)) === undefined;
  if ($ref !== undefined) {
    const objection = refObjection($ref, document, catalog);
    const pointer = path.map((step) => `/${String(step).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
    const loaded = catalog.resolve(`${documentOf($id)}#${pointer}`);
    if (objection) yield { ...objection, path: [...path, '$ref'] };
    else if (isObject(loaded) && loops(absoluteRef($ref, $id), loaded, catalog)) {
      yield { path: [...path, '$ref'], message: 'This $ref leads back to itself' };
    }
  }
  if (minItems > maxItems)
    yield { path: [...path, 'minItems'], message: 'minItems is above maxItems, so nothing can match' };
  if (minimum > maximum)
    yield { path: [...path, 'minimum'], message: 'minimum is above maximum, so nothing can match' };
  if (schema.if === undefined && hasAny(schema, ['then', 'else'])) {
    const key = schema.then === undefined ? 'else' : 'then';
    yield { path: [...path, key], inKey: true, message: `${key} does nothing without an if beside it` };
  }

  for (const [index, name] of schema.additionalProperties === false ? (schema.required ?? []).entries() : []) {
    if (
      schemasForName(schema, name).length > 0 ||
      /^(?:pinctrl-|assigned-clock|interrupt|status$|\$nodename$)/.test(name)
    )
      continue;
    const meant = nearNames(name, Object.keys(schema.properties ?? {}));
    const hint = didYouMean(meant) ?? 'List it under `properties`.';
    yield {
      path: [...path, 'required', index],
      severity: meant.length > 0 ? 'error' : 'warning',
      message: `${name} is required, but not allowed`,
      hint,
      meant,
    };
  }
  // A schema that is not loaded may be what gives the types.
  const knowsAllTypes =
    path.length === 0 && (catalog.hasKernel || ![schema, ...(schema.allOf ?? [])].some(refersToAbsent));
  for (const [name, inner] of Object.entries(knowsAllTypes ? (schema.properties ?? {}) : {})) {
    if (
      !VENDOR_NAME.test(name) ||
      !isObject(inner) ||
      describesNode(inner) ||
      hasAny(inner, ['$ref', 'type', 'allOf', 'anyOf', 'oneOf'])
    )
      continue;
    if (catalog.types.typeOf(name).types.length > 0) continue;
    const hint = 'Give it one, such as `$ref: /schemas/types.yaml#/definitions/uint32`, or `type: boolean` for a flag.';
    yield { path: ['properties', name], inKey: true, severity: 'warning', message: `${name} has no type`, hint };
  }
}

/** What is wrong in a document that is sound as a schema. `catalog` has that document. */
export function meaningObjections(document: SchemaObject, catalog: Catalog): Objection[] {
  const objections: Objection[] = [];
  forEachSchema(document, (schema, path) => {
    if (isRecord(schema)) objections.push(...objectionsTo(schema, [...path], document, catalog));
  });
  return objections;
}
