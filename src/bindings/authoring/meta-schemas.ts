import type { ErrorObject, ValidateFunction } from 'ajv';
import type { MetaSchema } from '../load/binding';
import { patternOf } from '../pattern';
import { briefly, someOf } from '../report/wording';
import { documentOf, isObject, isRecord, type SchemaObject } from '../schema';
import type { Objection } from './schema-review';

/** ajv tells compiled patterns apart by their text. */
const pythonPatterns = Object.assign((source: string) => ({ test: patternOf(source).test, toString: () => source }), {
  code: 'patternOf',
});

type Compile = (id: string) => ValidateFunction | undefined;

/** By the first meta-schema, which stays the same object while a binding is edited. */
const compilers = new WeakMap<MetaSchema, Promise<Compile>>();

/** For each part of a meta-schema, the nearest description at or above it, which gives the rule's reason. */
const reasons = new WeakMap<object, string | undefined>();

function noteReasons(part: unknown, above?: string): void {
  if (typeof part !== 'object' || part === null) return;
  const reason = 'description' in part && typeof part.description === 'string' ? part.description : above;
  reasons.set(part, reason);
  for (const inner of Object.values(part)) noteReasons(inner, reason);
}

async function createCompiler(metaSchemas: readonly MetaSchema[]): Promise<Compile> {
  const { Ajv2019 } = await import('ajv/dist/2019');
  const ajv = new Ajv2019({
    strict: false,
    validateSchema: false,
    validateFormats: false,
    logger: false,
    messages: false,
    allErrors: true,
    verbose: true,
    inlineRefs: false,
    code: { optimize: false, regExp: pythonPatterns },
  });
  for (const { schema } of new Map(metaSchemas.map((it) => [documentOf(it.id), it])).values()) {
    ajv.addSchema(schema());
    for (const part of Object.values(schema())) noteReasons(part);
  }
  return (id) => ajv.getSchema(id);
}

function pathOf({ instancePath, propertyName }: ErrorObject): string[] {
  const steps = instancePath
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  return propertyName === undefined ? steps : [...steps, propertyName];
}

function complaintOf({ keyword, params, parentSchema, propertyName }: ErrorObject): string {
  const schema = (parentSchema || {}) as SchemaObject;
  if (keyword === 'required' || keyword.startsWith('depend')) return `needs ${String(params.missingProperty)}`;
  if (keyword === 'additionalProperties') return `may not have ${String(params.additionalProperty)}`;
  if (propertyName !== undefined || keyword === 'false schema') return 'is not allowed here';
  const needs =
    (keyword === 'anyOf' && schema.anyOf?.map((it) => (isObject(it) ? it.required?.join(' with ') : undefined))) || [];
  if (needs.length > 0 && needs.every((it) => it !== undefined)) return `needs ${someOf(needs)} inside it`;
  if (keyword === 'enum') return `must be ${someOf((schema.enum ?? []).map(String))}`;
  if (keyword === 'const') return `must be ${String(schema.const)}`;
  if (keyword === 'minimum' || keyword === 'maximum')
    return `must be at ${keyword === 'minimum' ? 'least' : 'most'} ${schema[keyword]}`;
  if (keyword === 'maxLength') return `may have at most ${String(params.limit)} characters`;
  return keyword === 'uniqueItems' ? 'has the same entry twice' : 'is not in a form that they allow';
}

/** One error for each place: a failed choice stands for all that failed inside it. */
function outermost(errors: readonly ErrorObject[]): ErrorObject[] {
  const choices = errors.filter(({ keyword }) => keyword === 'oneOf' || keyword === 'anyOf');
  const isWithin = (error: ErrorObject, choice: ErrorObject): boolean =>
    errors.indexOf(error) < errors.indexOf(choice) && `${error.instancePath}/`.startsWith(`${choice.instancePath}/`);
  const kept = errors.filter(
    (error) => !/^(?:if|propertyNames)$/.test(error.keyword) && !choices.some((it) => isWithin(error, it)),
  );
  return [...new Map(kept.map((error) => [pathOf(error).join('/'), error])).values()];
}

const MOST_ERRORS = 300;

/** What dt-schema's rules for writing bindings have against a document, if they are loaded. */
export async function metaSchemaObjections(
  document: SchemaObject,
  metaSchemas: readonly MetaSchema[],
): Promise<Objection[]> {
  const [first] = metaSchemas;
  if (!first || !isRecord(document) || typeof document.$schema !== 'string') return [];
  const compiler = compilers.get(first) ?? createCompiler(metaSchemas);
  compilers.set(first, compiler);
  let errors: ErrorObject[];
  try {
    const validate = (await compiler)(document.$schema);
    errors = validate && !validate(document) ? (validate.errors ?? []) : [];
  } catch {
    return [
      {
        path: ['$schema'],
        severity: 'note',
        message: 'The loaded meta-schemas cannot be used, so the kernel’s conventions went unchecked',
      },
    ];
  }
  return outermost(errors.slice(0, MOST_ERRORS)).map((error) => {
    const path = pathOf(error);
    const subject = path.findLast((step) => !/^\d+$/.test(step)) ?? 'the binding';
    return {
      path,
      inKey: error.propertyName !== undefined || error.keyword === 'false schema',
      severity: 'warning',
      message: `By the kernel’s conventions, ${subject} ${complaintOf(error)}`,
      hint: briefly(reasons.get(error.parentSchema ?? {})),
    };
  });
}
