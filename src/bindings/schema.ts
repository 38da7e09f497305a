export type Schema = boolean | SchemaObject;
type SchemaMap = Record<string, Schema>;
export type Literal = string | number | boolean | null;

/** The JSON Schema keywords that bindings use, once `schemaMistakes` has vouched for their kinds. */
export interface SchemaObject {
  $id?: string;
  $schema?: string;
  $ref?: string;
  $defs?: SchemaMap;
  definitions?: SchemaMap;
  title?: string;
  description?: string;
  deprecated?: boolean;
  select?: Schema;

  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  not?: Schema;
  if?: Schema;
  then?: Schema;
  else?: Schema;

  properties?: SchemaMap;
  patternProperties?: SchemaMap;
  additionalProperties?: Schema;
  unevaluatedProperties?: Schema;
  propertyNames?: Schema;
  required?: string[];
  dependencies?: Record<string, string[] | Schema>;
  dependentRequired?: Record<string, string[]>;
  dependentSchemas?: SchemaMap;

  items?: Schema | Schema[];
  additionalItems?: Schema;
  contains?: Schema;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  /** Ours: what is left of an `items` list that only describes its entries. */
  itemDescriptions?: string[];

  type?: string | string[];
  typeSize?: number;
  const?: Literal;
  enum?: Literal[];
  pattern?: string;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
}

export const COMBINATORS = ['allOf', 'oneOf', 'anyOf'] as const;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isObject(schema: Schema | Schema[] | undefined): schema is SchemaObject {
  return isRecord(schema);
}

export function hasAny(schema: SchemaObject, keywords: readonly (keyof SchemaObject)[]): boolean {
  return keywords.some((keyword) => schema[keyword] !== undefined);
}

/** Safe for names such as `constructor`, which a tree may use. */
export function own<T>(map: Readonly<Record<string, T>> | undefined, name: string): T | undefined {
  return map && Object.hasOwn(map, name) ? map[name] : undefined;
}

/** The values that `const` or `enum` names. */
export function literalsOf(schema: SchemaObject): Literal[] {
  return schema.const === undefined ? (schema.enum ?? []) : [schema.const];
}

export function isStringSchema(schema: Schema | undefined): boolean {
  return isObject(schema) && [schema.const, schema.enum?.[0], schema.pattern].some((it) => typeof it === 'string');
}

/** Visits every mapping at or below `value`, whatever keyword it is under. */
export function forEachMapping(value: unknown, visit: (mapping: Record<string, unknown>) => void): void {
  if (Array.isArray(value)) for (const item of value) if (typeof item === 'object') forEachMapping(item, visit);
  if (!isRecord(value)) return;
  visit(value);
  for (const key in value) if (typeof value[key] === 'object') forEachMapping(value[key], visit);
}

export const SCHEMA_ROOT = 'http://devicetree.org/schemas/';

/** An `$id` or `$ref` without its fragment, which is how documents are looked up. */
export function documentOf(uri: string): string {
  const hash = uri.indexOf('#');
  return hash < 0 ? uri : uri.slice(0, hash);
}

/** `net/mdio.yaml`, as people call the binding. */
export function shortId(id: string): string {
  return documentOf(id).replace(SCHEMA_ROOT, '');
}

/** `ref` as seen from the document `id`. */
export function absoluteRef(ref: string, id: string): string {
  const document = documentOf(ref);
  const fragment = ref.slice(document.length);
  if (document === '') return documentOf(id) + fragment;
  if (document.startsWith('/schemas/') && id.startsWith(SCHEMA_ROOT)) return SCHEMA_ROOT + ref.slice(9);
  if (/^\w[\w,.+-]*$/.test(document)) return id.slice(0, documentOf(id).lastIndexOf('/') + 1) + ref;
  return URL.canParse(document, id) ? new URL(document, id).href + fragment : ref;
}

/** Follows the JSON pointer in the fragment of `ref`. */
export function followPointer(document: SchemaObject, ref: string): Schema | undefined {
  const pointer = ref.slice(documentOf(ref).length + 1).replace(/\/$/, '');
  if (pointer !== '' && !pointer.startsWith('/')) return undefined;
  let target: unknown = document;
  for (const step of pointer.split('/').slice(1)) {
    const key = step
      .replace(/%([0-7][0-9a-f])/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
      .replaceAll('~1', '/')
      .replaceAll('~0', '~');
    target = Array.isArray(target) ? target[Number(key)] : isRecord(target) ? own(target, key) : undefined;
  }
  return typeof target === 'boolean' || isRecord(target) ? target : undefined;
}
