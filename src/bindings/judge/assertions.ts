import { Ajv, type ErrorObject, type ValidateFunction } from 'ajv';
import { patternOf } from '../pattern';
import { hasAny, isObject, type Schema, type SchemaObject } from '../schema';
import { PASS, type Fault, type Verdict } from './verdict';

/** Judges a part of a value that has `$ref`s or choices of its own. */
type JudgeItem = (schema: SchemaObject, data: unknown) => Verdict;

/**
 * What ajv validates. The compiled code reads limits and allowed values from `parts` through `$data`, so all schemas
 * of one outline share it, and a board needs a tenth of the compilations.
 */
interface Subject {
  readonly value: unknown;
  readonly bits: number;
  /** The schema, then its item schemas. */
  readonly parts: readonly SchemaObject[];
  readonly judgeItem: JudgeItem;
}

interface Check {
  readonly validate: ValidateFunction;
  readonly parts: readonly SchemaObject[];
}

const READ_AS_DATA = new Set([
  ...['const', 'enum', 'minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
  ...['minItems', 'maxItems', 'minLength', 'maxLength', 'minProperties', 'maxProperties'],
]);
const ITEM_KEYWORDS = new Set(['items', 'additionalItems', 'contains', 'propertyNames']);

/** All that a schema says of a value by itself. `part` leads from an error back to the schema. */
function outlineOf(schema: SchemaObject, parts: SchemaObject[]): Record<string, unknown> {
  const part = parts.push(schema) - 1;
  const outline: Record<string, unknown> = { part };
  const forItem = (item: Schema): unknown => {
    if (!isObject(item)) return item;
    const hasLogic = hasAny(item, ['$ref', 'allOf', 'anyOf', 'oneOf', 'not', 'if']);
    return hasLogic ? { nested: parts.push(item) - 1 } : outlineOf(item, parts);
  };
  for (const keyword of Object.keys(schema).sort() as (keyof SchemaObject)[]) {
    const value = schema[keyword];
    if (value === undefined) continue;
    if (READ_AS_DATA.has(keyword)) outline[keyword] = { $data: `/parts/${part}/${keyword}` };
    else if (keyword === 'type' || keyword === 'uniqueItems') outline[keyword] = value;
    else if (keyword === 'pattern' || keyword === 'typeSize') outline[keyword] = part;
    else if (ITEM_KEYWORDS.has(keyword))
      outline[keyword] = Array.isArray(value) ? (value as Schema[]).map(forItem) : forItem(value as Schema);
  }
  return outline;
}

function nested(this: Subject, part: number, data: unknown): boolean {
  const { faults } = this.judgeItem(this.parts[part] ?? {}, data);
  nested.errors = faults.map((fault) => ({ keyword: 'nested', params: { fault } }));
  return faults.length === 0;
}
nested.errors = [] as Partial<ErrorObject>[];

function pattern(this: Subject, part: number, data: unknown): boolean {
  return typeof data !== 'string' || patternOf(this.parts[part]?.pattern ?? '').test(data);
}

function typeSize(this: Subject, part: number, data: unknown): boolean {
  return this.parts[part]?.typeSize === (typeof data === 'number' ? this.bits : 32);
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
    verbose: true,
    passContext: true,
    code: { optimize: false },
  })
    .removeKeyword('pattern')
    .addKeyword({ keyword: 'pattern', validate: pattern, errors: false })
    .addKeyword({ keyword: 'typeSize', validate: typeSize, errors: false })
    .addKeyword({ keyword: 'nested', validate: nested });
}

const MOST_COMPILED = 5000;
let compiler: { ajv: Ajv; byOutline: Map<string, ValidateFunction> } | undefined;
const checks = new WeakMap<SchemaObject, Check | null>();

function compile(schema: SchemaObject): Check | null {
  const parts: SchemaObject[] = [];
  const outline = outlineOf(schema, parts);
  if (Object.keys(outline).length === 1) return null;
  if (!compiler || compiler.byOutline.size >= MOST_COMPILED) compiler = { ajv: createAjv(), byOutline: new Map() };
  const key = JSON.stringify(outline);
  const validate = compiler.byOutline.get(key) ?? compiler.ajv.compile({ properties: { value: outline } });
  compiler.byOutline.set(key, validate);
  return { validate, parts };
}

function toFault({ keyword, instancePath, parentSchema, params }: ErrorObject, { parts }: Check): Fault {
  const item = instancePath.split('/').slice(2).map(Number);
  if (keyword === 'nested') {
    const fault = params.fault as Fault;
    return { ...fault, item: [...item, ...fault.item] };
  }
  if (keyword === 'uniqueItems') item.push(Math.max(params.i as number, params.j as number));
  return { keyword: keyword === 'false schema' ? 'false' : keyword, schema: parts[parentSchema?.part] ?? {}, item };
}

/** Has ajv check a value against the assertions of one schema, which are compiled on first use. */
export function checkAssertions(schema: SchemaObject, value: unknown, bits: number, judgeItem: JudgeItem): Verdict {
  let check = checks.get(schema);
  if (check === undefined) checks.set(schema, (check = compile(schema)));
  if (!check) return PASS;
  const subject: Subject = { value, bits, parts: check.parts, judgeItem };
  if (check.validate.call(subject, subject)) return PASS;
  const errors = (check.validate.errors ?? []).filter(
    ({ schemaPath }) => !/\/(?:contains|propertyNames)\//.test(schemaPath),
  );
  return { faults: errors.map((error) => toFault(error, check)), unsure: false };
}
