import { isMatrix, type Declaration, type Dimensions, type Range } from '../load/declarations';
import { patternOf } from '../pattern';

export interface PropertyType {
  /** More than one where bindings disagree; none where no binding says. */
  readonly types: readonly string[];
  readonly dimensions?: Dimensions;
}

/** The dimensions in `builtIn` yield to those in `given`, so that other nodes read as they do without ours. */
export interface Declared {
  readonly given: readonly Declaration[];
  readonly builtIn: readonly Declaration[];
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

function merge({ given, builtIn }: Declared): Variant[] {
  const variants: Variant[] = [];
  const yielding = given.some((it) => it[2]) ? builtIn : [];
  for (const declaration of [...given, ...builtIn]) {
    const [, type, dimensions] = declaration;
    const isString = type.startsWith('string');
    const same = variants.find(
      (it) => it.type === type || (dimensions && isMatrix(it.type)) || (isString && it.type.startsWith('string')),
    );
    if (!same) variants.push({ type, dimensions });
    else if (type === 'string-array') same.type = type;
    else if (dimensions && !yielding.includes(declaration)) {
      const [rows, columns] = same.dimensions ?? dimensions;
      same.dimensions = [widen(rows, dimensions[0]), widen(columns, dimensions[1])];
    }
  }
  return variants;
}

/** The type of each property name, from all bindings together. */
export class TypeTable {
  readonly #patterns: (Variant & { pattern: string })[];
  readonly #known = new Map<string, PropertyType>();

  constructor(
    private readonly declaredFor: (name: string) => Declared,
    patterns: Declared,
  ) {
    const byPattern = new Map<string, Declaration[]>();
    for (const declaration of [...patterns.given, ...patterns.builtIn]) {
      if (!byPattern.get(declaration[0])?.push(declaration)) byPattern.set(declaration[0], [declaration]);
    }
    byPattern.delete(ALIAS_PATTERN);
    this.#patterns = [...byPattern].flatMap(([pattern, given]) =>
      this.#variants({ given, builtIn: [] })
        .slice(0, 1)
        .map((variant) => ({ ...variant, pattern })),
    );
  }

  typeOf(name: string): PropertyType {
    let known = this.#known.get(name);
    if (!known) {
      const named = this.#variants(this.declaredFor(name));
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

  #variants(declared: Declared): Variant[] {
    return merge(declared).flatMap((variant) => {
      if (!variant.type.startsWith('=')) return [variant];
      const { given, builtIn } = this.declaredFor(variant.type.slice(1));
      const shared = [...given, ...builtIn].find(([, type]) => !type.startsWith('='));
      return shared ? [{ type: shared[1] }] : [];
    });
  }
}
