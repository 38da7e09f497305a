// Rules out nearly every node for the usual kinds of `select`, with nothing compiled. It may only err towards yes.
import type { NodeInstance } from './decode/instance';
import { patternOf } from './pattern';
import { isObject, literalsOf, type Literal, type Schema, type SchemaObject } from './schema';

interface Candidate {
  readonly node: NodeInstance;
  readonly names: readonly string[];
  readonly compatibles: readonly string[];
}

type Test<T> = (subject: T) => boolean;
export type QuickTest = Test<Candidate>;

const always = (): boolean => true;

/** Joins the test of a schema's own keywords with those of its `allOf`, `anyOf` and `oneOf`. */
function withChoices<T>(schema: Schema | undefined, ownTest: (schema: SchemaObject) => Test<T>): Test<T> {
  if (!isObject(schema)) return always;
  const testsOf = (schemas: readonly Schema[]): Test<T>[] => schemas.map((inner) => withChoices(inner, ownTest));
  const tests = [ownTest(schema), ...testsOf(schema.allOf ?? [])];
  for (const choices of [schema.anyOf, schema.oneOf]) {
    const branches = choices && testsOf(choices);
    if (branches) tests.push((subject) => branches.some((test) => test(subject)));
  }
  return tests.reduce((first, second) => (subject) => first(subject) && second(subject));
}

function textTest(schema: SchemaObject): Test<string> {
  const wanted = new Set<Literal>(literalsOf(schema));
  const pattern = schema.pattern === undefined ? undefined : patternOf(schema.pattern);
  return (text) => (wanted.size === 0 || wanted.has(text)) && (pattern?.test(text) ?? true);
}

/** Goes by what the schema asks of the first string, or of any. */
function stringsTest(schema: SchemaObject): Test<readonly string[]> {
  const fits = withChoices(schema.contains ?? [schema.items].flat()[0], textTest);
  return fits === always ? always : (strings) => strings.length === 0 || strings.some(fits);
}

function nodeTest({ required = [], properties: { compatible, $nodename } = {} }: SchemaObject): QuickTest {
  const [fitsCompatibles, fitsName] = [withChoices(compatible, stringsTest), withChoices($nodename, stringsTest)];
  return ({ node, names, compatibles }) => {
    for (const name of required) if (!node.entries.has(name)) return false;
    return fitsCompatibles(compatibles) && fitsName(names);
  };
}

export function quickTest(select: Schema | undefined): QuickTest {
  return withChoices(select, nodeTest);
}
