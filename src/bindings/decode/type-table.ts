import { isMatrix, type Declaration, type Declarations, type Dimensions, type Range } from '../load/declarations';
import { patternOf } from '../pattern';

export interface PropertyType {
  /** More than one where bindings disagree; none where no binding says. */
  readonly types: readonly string[];
  readonly dimensions?: Dimensions;
}

interface Variant {
  type: string;
  dimensions?: Dimensions;
}

/** It is meant for /aliases, and would make a string of nearly every name. */
const ALIAS_PATTERN = '^[a-z][a-z0-9\\-]*$';

function widen([least, most]: Range, [otherLeast, otherMost]: Range): Range {
  const limit = most && otherMost && Math.max(most, otherMost);
  return [limit === 1 ? 1 : Math.min(least, otherLeast), limit];
}

function merge(declarations: readonly Declaration[], yielding: ReadonlySet<Declaration>): Variant[] {
  const variants: Variant[] = [];
  const hasOthers = declarations.some((it) => it[2] && !yielding.has(it));
  for (const declaration of declarations) {
    const [, type, dimensions] = declaration;
    const isString = type.startsWith('string');
    const same = variants.find(
      (it) => it.type === type || (dimensions && isMatrix(it.type)) || (isString && it.type.startsWith('string')),
    );
    if (!same) variants.push({ type, dimensions });
    else if (type === 'string-array') same.type = type;
    else if (dimensions && !(hasOthers && yielding.has(declaration))) {
      const [rows, columns] = same.dimensions ?? dimensions;
      same.dimensions = [widen(rows, dimensions[0]), widen(columns, dimensions[1])];
    }
  }
  return variants;
}

function addTo(groups: Map<string, Declaration[]>, declarations: readonly Declaration[]): void {
  for (const declaration of declarations) {
    const group = groups.get(declaration[0]);
    if (group) group.push(declaration);
    else groups.set(declaration[0], [declaration]);
  }
}

/** The type of each property name, from all bindings together. */
export class TypeTable {
  readonly #names = new Map<string, Declaration[]>();
  readonly #patterns: (Variant & { pattern: string })[];
  readonly #known = new Map<string, PropertyType>();

  readonly #yielding: ReadonlySet<Declaration>;

  /** The dimensions in `builtIn` yield to those in `sources`, so that other nodes read as they do without ours. */
  constructor(sources: readonly Declarations[], builtIn: readonly Declarations[]) {
    this.#yielding = new Set(builtIn.flatMap(({ names }) => names));
    const byPattern = new Map<string, Declaration[]>();
    for (const { names, patterns } of [...sources, ...builtIn]) {
      addTo(this.#names, names);
      addTo(byPattern, patterns);
    }
    byPattern.delete(ALIAS_PATTERN);
    this.#patterns = [...byPattern].flatMap(([pattern, declarations]) =>
      this.#variants(declarations)
        .slice(0, 1)
        .map((variant) => ({ ...variant, pattern })),
    );
  }

  typeOf(name: string): PropertyType {
    let known = this.#known.get(name);
    if (!known) {
      const named = this.#variants(this.#names.get(name) ?? []);
      const matching = this.#patterns.filter(
        ({ pattern, dimensions }) => (named.length === 0 || dimensions) && patternOf(pattern).test(name),
      );
      known = {
        types: [...new Set((named.length > 0 ? named : matching).map(({ type }) => type))],
        dimensions: [...named, ...matching].find(({ dimensions }) => dimensions)?.dimensions,
      };
      this.#known.set(name, known);
    }
    return known;
  }

  #variants(declarations: readonly Declaration[]): Variant[] {
    return merge(declarations, this.#yielding).flatMap((variant) => {
      if (!variant.type.startsWith('=')) return [variant];
      const shared = this.#names.get(variant.type.slice(1))?.find(([, type]) => !type.startsWith('='));
      return shared ? [{ type: shared[1] }] : [];
    });
  }
}
