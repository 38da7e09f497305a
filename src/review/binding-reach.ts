// Which boards a change to a binding can matter to, told from their text so that the others need not be built.
import { loadFile, type Binding } from '../bindings/load/binding';
import { patternOf } from '../bindings/pattern';
import { documentOf, forEachMapping, isObject, isRecord, type SchemaObject } from '../bindings/schema';
import { GENERIC_COMPATIBLES } from '../bindings/selection';
import { groupBy } from '../source/group-by';
import type { SourceFile } from '../source/source-file';
import type { FileOutcome } from './apply/apply-series';
import type { IncludeGraph } from './include-graph';

/** Says whether a file may hold what is looked for, from its strings and the names of its nodes and properties. */
type Test = (words: ReadonlySet<string>) => boolean;

const WORD = /"([^"\n]*)"|(?<![\w,.+#?@-])([\w,.+#?@-]+)\s*[={;]/g;
const wordsByFile = new WeakMap<SourceFile, ReadonlySet<string>>();
const anyFile: Test = () => true;

/** The files whose verdict may change. `bindings` are all those in force after the patch. */
export function filesUsing(outcome: FileOutcome, bindings: readonly Binding[], graph: IncludeGraph): string[] {
  const [before, after] = [outcome.before, outcome.after].map((file) => {
    const loaded = file && loadFile(file);
    return loaded?.kind === 'binding' ? loaded : undefined;
  });
  const versions = [before, after].filter((binding) => binding !== undefined);
  const selections = [...versions, ...dependents(versions, bindings)].map(selectionOf);
  const reaching = (test: Test) =>
    graph.reaching(graph.files.filter((file) => test(wordsOf(file))).map(({ path }) => path));
  const selected = reaching((words) => selections.some((test) => test(words)));
  const changedNames = before && after && before.id === after.id && namesChanged(before.schema(), after.schema());
  if (!changedNames) return [...selected];
  const named = reaching(changedNames);
  // An overlay may bring the name to a node that its base selects, or the reverse.
  return [...new Set([...selected, ...named])].filter(
    (path) => (selected.has(path) && named.has(path)) || (named.has(path) && path.endsWith('.dtso')),
  );
}

function wordsOf(file: SourceFile): ReadonlySet<string> {
  const words =
    wordsByFile.get(file) ?? new Set(Array.from(file.text.matchAll(WORD), ([, text, name]) => text ?? name ?? ''));
  wordsByFile.set(file, words);
  return words;
}

function dependents(changed: readonly Binding[], bindings: readonly Binding[]): Binding[] {
  const references = bindings.flatMap((binding) =>
    binding.summary.refs.map((ref) => ({ binding, target: documentOf(ref) })),
  );
  const byTarget = groupBy(references, ({ target }) => target);
  const found = new Set(changed);
  for (const { id } of found) for (const { binding } of byTarget.get(documentOf(id)) ?? []) found.add(binding);
  return [...found].slice(changed.length);
}

function anyOf(names: readonly string[], patterns: readonly string[] = []): Test {
  const matchers = patterns.map(patternOf);
  const known = new Map<string, boolean>();
  const matches = (word: string) => {
    const result = known.get(word) ?? matchers.some((matcher) => matcher.test(word));
    known.set(word, result);
    return result;
  };
  return (words) => names.some((name) => words.has(name)) || (matchers.length > 0 && [...words].some(matches));
}

/** The values and patterns anywhere in a schema. */
function allowedBy(schema: unknown): Test | undefined {
  const values: string[] = [];
  const patterns: string[] = [];
  forEachMapping(schema, (mapping) => {
    for (const value of [mapping.const, mapping.enum].flat()) if (typeof value === 'string') values.push(value);
    if (typeof mapping.pattern === 'string') patterns.push(mapping.pattern);
  });
  const specific = values.filter((value) => !GENERIC_COMPATIBLES.includes(value));
  if (values.includes('/') || values.length + patterns.length === 0) return undefined;
  return anyOf(specific.length + patterns.length > 0 ? specific : values, patterns);
}

function selectionOf(binding: Binding): Test {
  const { select } = binding;
  if (select === false) return () => false;
  if (select === undefined) return allowedBy(binding.schema().properties?.compatible) ?? (() => false);
  if (!isObject(select)) return anyFile;
  const { properties = {}, required = [] } = select;
  const needed = required.filter((name) => name !== '$nodename' && name !== 'compatible');
  const byName = needed.length > 0 ? anyOf(needed) : allowedBy(properties.$nodename);
  return (
    (isObject(properties.compatible) && !properties.compatible.not && allowedBy(properties.compatible)) ||
    byName ||
    anyFile
  );
}

/** Where only entries of `properties` and `patternProperties` change, only nodes that have such a name can tell. */
function namesChanged(before: SchemaObject, after: SchemaObject): Test | undefined {
  const differing = (a: object = {}, b: object = {}) => {
    const [old, now] = [new Map(Object.entries(a)), new Map(Object.entries(b))];
    return [...new Set([...old.keys(), ...now.keys()])].filter(
      (key) => meaningOf(old.get(key)) !== meaningOf(now.get(key)),
    );
  };
  const harmless = ['properties', 'patternProperties', 'title', 'description'];
  const names = differing(before.properties, after.properties);
  if (differing(before, after).some((key) => !harmless.includes(key)) || names.includes('$nodename')) return undefined;
  return anyOf(names, differing(before.patternProperties, after.patternProperties));
}

function meaningOf(value: unknown): string | undefined {
  return JSON.stringify(value, (key, inner: unknown) =>
    key === 'description' && !isRecord(inner) ? undefined : inner,
  );
}
