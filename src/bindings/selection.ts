import type { Catalog } from './catalog';
import { stringsIn, type NodeInstance } from './decode/instance';
import type { Judge } from './judge/judge';
import { schemasForName } from './judge/names';
import { fails, surelyPasses } from './judge/verdict';
import { UnusableBinding } from './limits';
import type { Binding } from './load/binding';
import { quickTest, type QuickTest } from './quick-test';
import { COMBINATORS, hasAny, isObject, type SchemaObject } from './schema';

export interface Choice {
  readonly binding: Binding;
  readonly reason: 'compatible' | 'select' | 'always';
}

/** So many devices fall back on these that they choose only a binding that names nothing else. */
export const GENERIC_COMPATIBLES = ['syscon', 'simple-mfd', 'simple-bus'];

interface Selector extends Choice {
  readonly mayApply: QuickTest;
  /** Set if the binding can object only to a node that has one of the names that it knows. */
  readonly knows?: (name: string) => boolean;
}

/** Most of the fifty or so bindings for every node only describe a few optional properties. */
function nameTest(schema: SchemaObject): Selector['knows'] {
  if (
    hasAny(schema, ['$ref', ...COMBINATORS, 'not', 'if', 'required', 'additionalProperties', 'unevaluatedProperties'])
  )
    return undefined;
  if ('propertyNames' in schema || 'minProperties' in schema || 'maxProperties' in schema) return undefined;
  const dependencies = { ...schema.dependentRequired, ...schema.dependentSchemas };
  return (name) => Object.hasOwn(dependencies, name) || schemasForName(schema, name).some((it) => it !== true);
}

function selectorFor(binding: Binding): Selector {
  const { select } = binding;
  const isBroad = !isObject(select) || Object.values(select.properties ?? { any: true }).every((it) => !it);
  const knows = isBroad ? nameTest(binding.schema()) : undefined;
  return { binding, reason: isBroad ? 'always' : 'select', mayApply: quickTest(select), knows };
}

function breadthOf({ binding: { select }, reason }: Choice): number {
  return reason === 'always' ? 2 : isObject(select) && select.required ? 0 : 1;
}

/** Chooses the bindings for a node as dt-schema does. */
export class Selection {
  readonly #bySelect: readonly Selector[];
  readonly #byCompatible = new Map<string, readonly Binding[]>();
  readonly #byName = new Map<string, readonly Selector[]>();

  constructor(
    private readonly catalog: Catalog,
    private readonly judge: Judge,
  ) {
    this.#bySelect = catalog.selecting.map(selectorFor).sort((a, b) => breadthOf(a) - breadthOf(b));
  }

  /** The most specific first. `node` must have its `$nodename`. With `all`, also those that have nothing to say of it. */
  choose(node: NodeInstance, all = false): Choice[] {
    const concerned = new Set<Choice>();
    for (const entry of node.entries.keys()) for (const choice of this.#concernedWith(entry)) concerned.add(choice);
    const compatibles = stringsIn(node, 'compatible');
    const names = stringsIn(node, '$nodename');
    const candidate = { node, names, compatibles };
    const selected = this.#bySelect.filter((choice) => {
      if ((choice.knows && !all && !concerned.has(choice)) || !choice.mayApply(candidate)) return false;
      const { select } = choice.binding;
      return !isObject(select) || this.#unlessEndless(() => surelyPasses(this.judge.judge(select, node)));
    });
    const binding = this.#forCompatibles(compatibles, node);
    return binding ? [{ binding, reason: 'compatible' }, ...selected] : selected;
  }

  #concernedWith(name: string): readonly Selector[] {
    let selectors = this.#byName.get(name);
    if (!selectors) this.#byName.set(name, (selectors = this.#bySelect.filter(({ knows }) => knows?.(name))));
    return selectors;
  }

  /** Only the first string that some binding names counts. Of several that name it, one that takes the list wins. */
  #forCompatibles(compatibles: readonly string[], node: NodeInstance): Binding | undefined {
    const candidates = compatibles.map((it) => this.#chosenBy(it)).find((it) => it.length > 0) ?? [];
    const list = node.entries.get('compatible');
    if (candidates.length < 2 || !list) return candidates[0];
    const takesList = (binding: Binding): boolean =>
      this.#unlessEndless(() => !fails(this.judge.judge(binding.schema().properties?.compatible ?? true, list)));
    return candidates.find(takesList) ?? candidates[0];
  }

  /** Newest first. */
  #chosenBy(compatible: string): readonly Binding[] {
    let bindings = this.#byCompatible.get(compatible);
    if (!bindings) {
      const isGeneric = GENERIC_COMPATIBLES.includes(compatible);
      bindings = this.catalog
        .withCompatible(compatible)
        .filter(({ select, summary }) => select === undefined && !(isGeneric && summary.compatibles.length > 1))
        .reverse();
      this.#byCompatible.set(compatible, bindings);
    }
    return bindings;
  }

  /** A binding whose test never ends is chosen, so that applying it says so. */
  #unlessEndless(test: () => boolean): boolean {
    try {
      return test();
    } catch (error) {
      if (error instanceof UnusableBinding) return true;
      throw error;
    }
  }
}
