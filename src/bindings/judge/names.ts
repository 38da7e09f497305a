import type { Matcher } from '../linear-matcher';
import { fixedStartOf, patternOf } from '../pattern';
import { own, type Schema, type SchemaObject } from '../schema';

/** Gives what `properties` and `patternProperties` of one schema hold for a name. */
export type NameLookup = (name: string) => readonly Schema[];

const MOST_NAMES = 10_000;
const NONE: readonly Schema[] = [];
const lookups = new WeakMap<SchemaObject, NameLookup>();

function createLookup({ properties, patternProperties = {} }: SchemaObject): NameLookup {
  // The list of vendors has 900 patterns, each of which starts with a word.
  const byInitial = new Map<string, { matcher: Matcher; schema: Schema }[]>();
  for (const [source, schema] of Object.entries(patternProperties)) {
    const initial = fixedStartOf(source).charAt(0);
    const entry = { matcher: patternOf(source), schema };
    if (!byInitial.get(initial)?.push(entry)) byInitial.set(initial, [entry]);
  }
  if (byInitial.size === 0) {
    const named = new Map(Object.entries(properties ?? {}).map(([name, schema]) => [name, [schema]]));
    return (name) => named.get(name) ?? NONE;
  }
  const known = new Map<string, readonly Schema[]>();
  return (name) => {
    let found = known.get(name);
    if (found) return found;
    const named = own(properties, name);
    found = named === undefined ? NONE : [named];
    for (const patterns of [byInitial.get(name.charAt(0)), byInitial.get('')]) {
      if (patterns) for (const { matcher, schema } of patterns) if (matcher.test(name)) found = [...found, schema];
    }
    if (known.size >= MOST_NAMES) known.clear();
    known.set(name, found);
    return found;
  };
}

export function lookupIn(schema: SchemaObject): NameLookup {
  let lookup = lookups.get(schema);
  if (!lookup) lookups.set(schema, (lookup = createLookup(schema)));
  return lookup;
}

export function schemasForName(schema: SchemaObject, name: string): readonly Schema[] {
  return lookupIn(schema)(name);
}
