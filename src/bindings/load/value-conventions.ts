import { COMBINATORS, hasAny, isObject, isStringSchema, type Schema, type SchemaObject } from '../schema';
import { LIST_UNITS, MATRIX_UNITS } from './standard-types';

/** What the way to a property's schema says about it. */
export interface Setting {
  /** The nearest name under `properties` or `$defs`. */
  readonly name?: string;
  readonly inReg?: boolean;
  /** Under `then` or `else`, a lone `minItems` or `maxItems` narrows a range instead of fixing a length. */
  readonly inBranch?: boolean;
}

const SCALAR_KEYWORDS = ['const', 'enum', 'pattern', 'minimum', 'maximum', 'multipleOf'] as const;
const LIST_KEYWORDS = ['items', 'minItems', 'maxItems'] as const;

function isNumberSchema(schema: Schema | undefined): schema is SchemaObject {
  if (!isObject(schema)) return false;
  return [schema.const, schema.enum?.[0], schema.minimum, schema.maximum].some((it) => typeof it === 'number');
}

function takeScalarKeywords(schema: SchemaObject): SchemaObject {
  const taken: Record<string, unknown> = {};
  for (const keyword of SCALAR_KEYWORDS) {
    if (schema[keyword] === undefined) continue;
    taken[keyword] = schema[keyword];
    schema[keyword] = undefined;
  }
  return taken;
}

/** A choice among described constants is an `enum`. */
function joinConstants(schema: SchemaObject): void {
  const choices = schema.anyOf ?? schema.oneOf;
  if (!choices) return isObject(schema.items) ? joinConstants(schema.items) : undefined;
  const constants = choices.flatMap((choice) => {
    if (!isObject(choice) || choice.const === undefined) return [];
    return choice.description !== undefined && Object.keys(choice).length > 2 ? [] : [choice.const];
  });
  if (constants.length === choices.length)
    Object.assign(schema, { anyOf: undefined, oneOf: undefined, enum: constants });
}

function wrapAddress(schema: SchemaObject): void {
  const address = Array.isArray(schema.items) ? schema.items[0] : (schema.items ?? schema);
  if (isNumberSchema(address)) schema.items = [{ items: [takeScalarKeywords(address)] }];
}

/** A list of descriptions says only how long the value is. */
function countDescribedItems(schema: Schema | undefined): void {
  if (!isObject(schema)) return;
  const { items } = schema;
  if (!Array.isArray(items)) return countDescribedItems(items);
  for (const item of items.filter(isObject)) {
    countDescribedItems(item);
    if (Object.keys(item).some((keyword) => keyword !== 'description')) return;
  }
  schema.type ??= 'array';
  schema.maxItems ??= items.length;
  schema.minItems ??= items.length;
  schema.itemDescriptions = items.map((item) => (isObject(item) && item.description) || '');
  schema.items = undefined;
}

/** A unit suffix makes a property a list or a matrix, though its binding speaks of one number. */
function wrapQuantity(schema: SchemaObject, name: string): void {
  if (LIST_UNITS.test(name) && isNumberSchema(schema)) schema.items = [takeScalarKeywords(schema)];
  if (!MATRIX_UNITS.test(name)) return;
  if ([schema.items].flat().some((item) => isObject(item) && hasAny(item, LIST_KEYWORDS))) return;
  if (hasAny(schema, LIST_KEYWORDS)) {
    Object.assign(schema, { items: [structuredClone(schema)], minItems: undefined, maxItems: undefined });
  } else if (isNumberSchema(schema)) schema.items = [{ items: [takeScalarKeywords(schema)] }];
}

function fixLengths(schema: Schema | Schema[], inBranch: boolean): void {
  if (Array.isArray(schema)) for (const item of schema) fixLengths(item, inBranch);
  if (!isObject(schema)) return;
  if (schema.items !== undefined) {
    schema.type = 'array';
    if (Array.isArray(schema.items)) {
      schema.minItems ??= schema.items.length;
      schema.maxItems ??= schema.items.length;
    }
    fixLengths(schema.items, inBranch);
  } else if (!inBranch && (schema.minItems ?? schema.maxItems) !== undefined) {
    schema.minItems ??= schema.maxItems;
    schema.maxItems ??= schema.minItems;
  }
}

/** Turns the shorthand of one property's schema into plain JSON Schema, in place. */
export function applyValueConventions(schema: Schema | undefined, setting: Setting): void {
  if (!isObject(schema)) return;
  joinConstants(schema);
  for (const keyword of COMBINATORS) for (const branch of schema[keyword] ?? []) applyValueConventions(branch, setting);
  if (schema.then) applyValueConventions(schema.then, { ...setting, inBranch: true });

  if (setting.inReg) wrapAddress(schema);
  countDescribedItems(schema);
  if (setting.name !== undefined && schema.$ref === undefined) wrapQuantity(schema, setting.name);
  if (isStringSchema(schema)) schema.items = [takeScalarKeywords(schema)];
  fixLengths(schema, setting.inBranch ?? false);
}
