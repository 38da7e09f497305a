import { fixedStartOf, patternOf } from '../pattern';
import { own, type Schema, type SchemaObject } from '../schema';

/** Gives what `properties` and `patternProperties` of one schema hold for a name. */
type NameLookup = (name: string) => readonly Schema[];

const MOST_NAMES = 10_000;
const NONE: readonly Schema[] = [];
const lookups = new WeakMap<SchemaObject, NameLookup>();

function createLookup({ properties, patternProperties = {} }: SchemaObject): NameLookup {
  // The list of vendors has 900 patterns, each of which starts with a word.
  const byInitial = new Map<string, [source: string, schema: Schema][]>();
  for (const entry of Object.entries(patternProperties)) {
    const initial = fixedStartOf(entry[0]).charAt(0);
    if (!byInitial.get(initial)?.push(entry)) byInitial.set(initial, [entry]);
  }
  const known = new Map<string, readonly Schema[]>();
  return (name) => {
    let found = known.get(name);
    if (found) return found;
    const named = own(properties, name);
    found = named === undefined ? NONE : [named];
    for (const initial of [name.charAt(0), '']) {
      for (const [source, schema] of byInitial.get(initial) ?? [])
        if (patternOf(source).test(name)) found = [...found, schema];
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
