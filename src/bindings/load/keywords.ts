import { compilePattern } from '../pattern';
import { isRecord, own } from '../schema';

/** Keys and list positions from the top of a YAML document. */
export type YamlPath = readonly (string | number)[];

export interface Mistake {
  readonly path: YamlPath;
  /** Whether the key is at fault, not its value. */
  readonly inKey?: boolean;
  readonly message: string;
}

const JSON_TYPES = ['object', 'array', 'string', 'integer', 'number', 'boolean', 'null'];

const isText = (value: unknown): boolean => typeof value === 'string';
const isSchema = (value: unknown): boolean => typeof value === 'boolean' || isRecord(value);
const isNames = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const isFilledList = (value: unknown): boolean => Array.isArray(value) && value.length > 0;

/** What a keyword's value must be: the test, and the words for it. */
const KINDS = {
  text: [isText, 'text'],
  pattern: [isText, 'a pattern, written as text'],
  number: [(value) => typeof value === 'number', 'a number'],
  step: [(value) => typeof value === 'number' && value > 0, 'a number above 0'],
  count: [(value) => Number.isInteger(value) && Number(value) >= 0, 'a whole number'],
  boolean: [(value) => typeof value === 'boolean', 'true or false'],
  list: [Array.isArray, 'a list'],
  values: [isFilledList, 'a list of at least one value'],
  names: [isNames, 'a list of names'],
  type: [(value) => [value].flat().every((it) => JSON_TYPES.includes(it as string)), `one of ${JSON_TYPES.join(', ')}`],
  anything: [() => true, ''],
  schema: [isSchema, 'a schema: keywords with their values, or true or false'],
  schemas: [isFilledList, 'a list of schemas'],
  items: [(value) => isSchema(value) || isFilledList(value), 'a schema or a list of schemas'],
  schemaMap: [isRecord, 'a mapping from names to schemas'],
  patternMap: [isRecord, 'a mapping from patterns to schemas'],
  namesMap: [
    (value) => isRecord(value) && Object.values(value).every(isNames),
    'a mapping from names to lists of names',
  ],
  dependencyMap: [isRecord, 'a mapping from names to schemas or lists of names'],
} satisfies Record<string, [(value: unknown) => boolean, string]>;

type Kind = keyof typeof KINDS;

const KEYWORDS_BY_KIND: Record<Kind, string> = {
  text: '$id $schema $ref $comment title description format',
  pattern: 'pattern',
  number: 'minimum maximum exclusiveMinimum exclusiveMaximum',
  step: 'multipleOf',
  count: 'minItems maxItems minLength maxLength minProperties maxProperties typeSize',
  boolean: 'deprecated uniqueItems',
  list: 'examples maintainers',
  values: 'enum',
  names: 'required',
  type: 'type',
  anything: 'const default',
  schema: 'select not if then else contains additionalItems additionalProperties unevaluatedProperties propertyNames',
  schemas: 'allOf anyOf oneOf',
  items: 'items',
  schemaMap: 'properties dependentSchemas $defs definitions',
  patternMap: 'patternProperties',
  namesMap: 'dependentRequired',
  dependencyMap: 'dependencies',
};

export const KEYWORDS: Readonly<Record<string, Kind>> = Object.fromEntries(
  Object.entries(KEYWORDS_BY_KIND).flatMap(([kind, names]) => names.split(' ').map((name) => [name, kind as Kind])),
);

/** Visits whatever stands where a schema belongs, from `schema` down. `path` is only valid during the visit. */
export function forEachSchema(
  schema: unknown,
  visit: (schema: unknown, path: YamlPath) => void,
  path: (string | number)[] = [],
): void {
  visit(schema, path);
  if (!isRecord(schema)) return;
  const descend = (inner: unknown, key: string | number): void => {
    path.push(key);
    forEachSchema(inner, visit, path);
    path.pop();
  };
  for (const keyword in schema) {
    const kind = own(KEYWORDS, keyword);
    const value = schema[keyword];
    if (isRecord(value) && (kind === 'schema' || kind === 'items')) {
      descend(value, keyword);
      continue;
    }
    path.push(keyword);
    if (Array.isArray(value) && (kind === 'schemas' || kind === 'items')) value.forEach(descend);
    else if (isRecord(value) && kind?.endsWith('Map') && kind !== 'namesMap') {
      for (const name in value) if (kind !== 'dependencyMap' || !isNames(value[name])) descend(value[name], name);
    }
    path.pop();
  }
}

function patternMistake(source: string): string | undefined {
  if (/^\^?[\w,@#-]*(?:\.\*|\$)?$/.test(source)) return undefined;
  try {
    compilePattern(source);
    return undefined;
  } catch (error) {
    const reason = error instanceof SyntaxError ? error.message.replace(/^.*: /s, '') : 'it nests too deeply';
    return `This pattern cannot be used: ${reason.toLowerCase()}`;
  }
}

/** What keeps a document from being used as a schema at all. Unknown keywords do not: JSON Schema ignores them. */
export function schemaMistakes(document: unknown): Mistake[] {
  const mistakes: Mistake[] = [];
  forEachSchema(document, (schema, path) => {
    if (!isSchema(schema)) {
      const subject = typeof path.at(-1) === 'string' ? path.at(-1) : 'This entry';
      mistakes.push({ path: [...path], message: `${subject} must be ${KINDS.schema[1]}` });
    }
    if (!isRecord(schema)) return;
    for (const keyword in schema) {
      const kind = own(KEYWORDS, keyword) ?? 'anything';
      const value = schema[keyword];
      if (value === undefined) continue;
      const [fits, words] = KINDS[kind];
      if (!fits(value)) mistakes.push({ path: [...path, keyword], message: `${keyword} must be ${words}` });
      else if (kind === 'pattern') {
        const message = patternMistake(String(value));
        if (message) mistakes.push({ path: [...path, keyword], message });
      } else if (kind === 'patternMap' && isRecord(value)) {
        for (const source in value) {
          const message = patternMistake(source);
          if (message) mistakes.push({ path: [...path, keyword, source], inKey: true, message });
        }
      }
    }
  });
  return mistakes;
}
