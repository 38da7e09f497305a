// What a schema asserts of one value, apart from its items: ajv's part of judging.
import { Ajv, type ErrorObject, type ValidateFunction } from 'ajv';
import { patternOf } from '../pattern';
import type { SchemaObject } from '../schema';
import type { Fault } from './verdict';

/**
 * What ajv validates. The compiled code reads limits and allowed values from `schema` through `$data`, so all schemas
 * with the same keywords share it, and a board needs a few dozen compilations instead of thousands.
 */
interface Subject {
  readonly value: unknown;
  readonly bits: number;
  readonly schema: SchemaObject;
}

const READ_AS_DATA = new Set([
  ...['const', 'enum', 'minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
  ...['minItems', 'maxItems', 'minLength', 'maxLength', 'minProperties', 'maxProperties'],
]);

function outlineOf(schema: SchemaObject): [keyword: string, value: unknown][] {
  const outline: [string, unknown][] = [];
  for (const keyword of Object.keys(schema).sort() as (keyof SchemaObject)[]) {
    if (schema[keyword] === undefined) continue;
    if (READ_AS_DATA.has(keyword)) outline.push([keyword, { $data: `/schema/${keyword}` }]);
    else if (keyword === 'type' || keyword === 'uniqueItems') outline.push([keyword, schema[keyword]]);
    else if (keyword === 'pattern' || keyword === 'typeSize') outline.push([keyword, true]);
  }
  return outline;
}

function pattern(this: Subject): boolean {
  return typeof this.value !== 'string' || patternOf(this.schema.pattern ?? '').test(this.value);
}

function typeSize(this: Subject): boolean {
  return this.schema.typeSize === (typeof this.value === 'number' ? this.bits : 32);
}

function createAjv(): Ajv {
  return new Ajv({
    $data: true,
    strict: false,
    meta: false,
    validateSchema: false,
    addUsedSchema: false,
    logger: false,
    messages: false,
    allErrors: true,
    passContext: true,
    code: { optimize: false },
  })
    .removeKeyword('pattern')
    .addKeyword({ keyword: 'pattern', validate: pattern, errors: false })
    .addKeyword({ keyword: 'typeSize', validate: typeSize, errors: false });
}

let ajv: Ajv | undefined;
const byOutline = new Map<string, ValidateFunction>();

function toFault({ keyword, params }: ErrorObject, schema: SchemaObject): Fault {
  const item = keyword === 'uniqueItems' ? [Math.max(params.i as number, params.j as number)] : [];
  return { keyword, schema, item };
}

/** Gives the faults of a value, or nothing if it has none. */
export type Assertions = (value: unknown, bits: number) => Fault[] | undefined;

/** Nothing if the schema asserts nothing. */
export function compileAssertions(schema: SchemaObject): Assertions | undefined {
  const outline = outlineOf(schema);
  if (outline.length === 0) return undefined;
  const key = outline.join(' ');
  const validate = byOutline.get(key) ?? (ajv ??= createAjv()).compile(Object.fromEntries(outline));
  byOutline.set(key, validate);
  return (value, bits) => {
    const subject: Subject = { value, bits, schema };
    const context = { rootData: subject } as unknown as Parameters<ValidateFunction>[1];
    return validate.call(subject, value, context) ? undefined : validate.errors?.map((error) => toFault(error, schema));
  };
}
