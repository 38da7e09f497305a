import {
  COMBINATORS,
  documentOf,
  followPointer,
  hasAny,
  isObject,
  isStringSchema,
  type Schema,
  type SchemaObject,
} from '../schema';
import { MATRIX_UNITS, RAGGED_MATRICES } from './standard-types';
import { applyValueConventions } from './value-conventions';

/** The least and the most; a most of 0 is no limit. */
export type Range = readonly [number, number];
export type Dimensions = readonly [rows: Range, columns: Range];

/** A type is a name from types.yaml, or `=` and the property whose type it shares. */
export type Declaration = readonly [name: string, type: string, dimensions?: Dimensions];

export interface Declarations {
  readonly names: readonly Declaration[];
  readonly patterns: readonly Declaration[];
}

const TYPE_NAME = /address|flag|u?int(?:8|16|32|64)(?:-array|-matrix)?|string(?:-array)?|phandle(?:-array)?/;

export function isMatrix(type: string): boolean {
  return type.endsWith('phandle-array') || type.endsWith('-matrix');
}

export function describesNode(schema: SchemaObject): boolean {
  return schema.type === 'object' || hasAny(schema, ['properties', 'patternProperties', 'additionalProperties']);
}

function firstItem({ items }: SchemaObject): Schema | undefined {
  return Array.isArray(items) ? items[0] : items;
}

function typeOf(name: string, schema: SchemaObject): string | undefined {
  const ref = schema.$ref ?? '';
  const named = TYPE_NAME.exec(ref)?.[0];
  if (named) return named;
  if (schema.type === 'boolean') return 'flag';
  if (isStringSchema(schema) || isStringSchema(firstItem(schema))) return 'string-array';
  if (schema.items !== undefined) {
    if (name.endsWith('-microvolt')) return 'int32-matrix';
    return name.endsWith('-hz') && !name.startsWith('opp') ? 'uint32-matrix' : undefined;
  }
  const shared = ref.includes('/properties/') ? ref.slice(ref.lastIndexOf('/') + 1) : name;
  return shared === name ? undefined : `=${shared}`;
}

/** The conventions change a type only for a matrix or a list of choices, so the many other schemas are spared them. */
function speltOut(name: string, schema: SchemaObject): SchemaObject {
  if (RAGGED_MATRICES.includes(name)) return { $ref: schema.$ref };
  const hasChoices = isObject(schema.items) && hasAny(schema.items, ['anyOf', 'oneOf']);
  if (!hasChoices && !isMatrix(schema.$ref ?? '') && !MATRIX_UNITS.test(name)) return schema;
  const copy = JSON.parse(JSON.stringify(schema)) as SchemaObject;
  applyValueConventions(copy, { name });
  return copy;
}

function rangeOf(schema: Schema | undefined): Range {
  if (!isObject(schema)) return [0, 0];
  if (Array.isArray(schema.items)) return [schema.minItems ?? schema.items.length, schema.items.length];
  return [schema.minItems ?? 1, schema.maxItems ?? 0];
}

/** The types that a binding gives to property names. As in dt-schema, they hold for those names in every node. */
export function declarationsOf(binding: SchemaObject, id: string): Declarations {
  const names = new Map<string, Declaration>();
  const patterns = new Map<string, Declaration>();
  const followed = new Set<string>();

  function declare(name: string, schema: Schema | undefined, into: Map<string, Declaration>): void {
    if (!isObject(schema) || name.startsWith('$')) return;
    const { $ref } = schema;
    const isLocal = $ref !== undefined && documentOf($ref) === documentOf(id);
    if (isLocal && !followed.has(name + $ref)) {
      followed.add(name + $ref);
      declare(name, followPointer(binding, $ref), into);
    }
    for (const keyword of COMBINATORS) for (const branch of schema[keyword] ?? []) declare(name, branch, into);
    if (describesNode(schema)) return visitNode(schema);

    const meant = speltOut(name, schema);
    const type = typeOf(name, isLocal ? { ...meant, $ref: undefined } : meant);
    if (!type) return;

    const declared: Declaration = isMatrix(type)
      ? [name, type, [rangeOf(meant), rangeOf(firstItem(meant))]]
      : [name, type];
    into.set(declared[2] ? declared.join() : name + type, declared);
  }

  function visitNode(schema: Schema | undefined): void {
    if (!isObject(schema)) return;
    visitNode(schema.additionalProperties);
    for (const keyword of COMBINATORS) schema[keyword]?.forEach(visitNode);
    for (const name in schema.properties) declare(name, schema.properties[name], names);
    for (const pattern in schema.patternProperties) declare(pattern, schema.patternProperties[pattern], patterns);
  }

  visitNode(binding);
  return { names: [...names.values()], patterns: [...patterns.values()] };
}
