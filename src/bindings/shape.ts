import type { TypeTable } from './decode/type-table';
import { hasRows } from './decode/value';
import { schemasForName } from './judge/names';
import type { Binding } from './load/binding';
import { describesNode } from './load/declarations';
import { isObject, literalsOf, type Schema, type SchemaObject } from './schema';

export interface BindingInfo {
  /** Its `$id`. */
  readonly id: string;
  readonly title: string;
  readonly path: string;
}

export interface AppliedBinding extends BindingInfo {
  readonly description?: string;
  /** `parent` is a binding that describes this node as a child; `always` is one for every node. */
  readonly reason: 'compatible' | 'select' | 'parent' | 'always';
}

/** What one entry of a list may be; for a matrix, what its cells may be. */
export interface ItemShape {
  /** Empty where the binding lists none. */
  readonly values: readonly (string | number)[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly description?: string;
}

export interface PropertyShape {
  readonly name: string;
  /** A name from types.yaml, such as `flag`, `string-array`, `uint8` or `phandle-array`. */
  readonly type?: string;
  readonly description?: string;
  /** The `$id` of the most specific binding that has it. */
  readonly binding: string;
  readonly required: boolean;
  readonly deprecated: boolean;
  /** Only bindings that apply to every node have it. */
  readonly general: boolean;
  readonly minItems?: number;
  readonly maxItems?: number;
  /** By position, as far as the binding tells entries apart. */
  readonly items: readonly ItemShape[];
  /** For a single value, and for entries past `items`. */
  readonly anyItem: ItemShape;
}

export interface ChildShape {
  readonly name?: string;
  readonly pattern?: string;
  readonly description?: string;
  readonly required: boolean;
}

/** One schema that speaks of a node, and the applied binding that led to it. */
export interface Voice {
  readonly schema: SchemaObject;
  readonly binding: Binding;
  readonly reason: AppliedBinding['reason'];
}

type Resolve = (ref: string) => Schema | undefined;

/** A value's schema and all that it is made of. With `choices`, also what may or may not hold. */
function partsOf(schemas: readonly (Schema | undefined)[], resolve: Resolve, choices: boolean): SchemaObject[] {
  const parts = new Set(schemas.filter(isObject));
  for (const { $ref, allOf = [], anyOf = [], oneOf = [] } of parts) {
    const target = $ref === undefined || $ref.includes('/types.yaml') ? undefined : resolve($ref);
    for (const part of [target, ...allOf, ...(choices ? [...anyOf, ...oneOf] : [])])
      if (isObject(part)) parts.add(part);
  }
  return [...parts];
}

function tightest(parts: readonly SchemaObject[], keyword: `m${'in' | 'ax'}${'Items' | 'imum'}`): number | undefined {
  const limits = parts.flatMap((part) => part[keyword] ?? []);
  if (limits.length === 0) return undefined;
  return keyword.startsWith('min') ? Math.max(...limits) : Math.min(...limits);
}

function closes({ schema }: Voice): boolean {
  return schema.additionalProperties === false || schema.unevaluatedProperties === false;
}

function descriptionIn(parts: readonly SchemaObject[]): string | undefined {
  return parts.find(({ description }) => description)?.description?.trim();
}

/** What the bindings of one node allow in it. */
export class NodeShape {
  #properties?: Map<string, PropertyShape>;

  constructor(
    private readonly voices: readonly Voice[],
    private readonly types: TypeTable,
    private readonly resolve: Resolve,
  ) {}

  /** Those that a binding names and none rules out, the most specific binding's first. */
  get properties(): ReadonlyMap<string, PropertyShape> {
    const names = new Set(this.voices.flatMap(({ schema }) => Object.keys(schema.properties ?? {})));
    this.#properties ??= new Map(
      [...names].flatMap((name) => {
        const shape = name !== '$nodename' && this.#allows(name) && this.property(name);
        return shape && (shape.type || !this.#isChild(this.#schemasFor(name))) ? [[name, shape]] : [];
      }),
    );
    return this.#properties;
  }

  get children(): ChildShape[] {
    const children = new Map<string, ChildShape>();
    const closing = new Set(this.#specific.filter(closes).map(({ binding }) => binding));
    for (const { schema, binding } of this.#specific) {
      if (closing.size > 0 && !closing.has(binding)) continue;
      for (const [key, named] of [
        ['name', schema.properties],
        ['pattern', schema.patternProperties],
      ] as const) {
        for (const [name, inner] of Object.entries(named ?? {})) {
          if (children.has(name) || !this.#isChild([inner]) || (key === 'name' && !this.#allows(name))) continue;
          const description = isObject(inner) ? inner.description?.trim() : undefined;
          children.set(name, { [key]: name, description, required: this.#requires(name) });
        }
      }
    }
    return [...children.values()];
  }

  /** Whether a name that the bindings do not know is an error. */
  get closed(): boolean {
    return this.#specific.some(closes);
  }

  /** Also finds a name that only a pattern allows. */
  property(name: string): PropertyShape | undefined {
    const voice = this.voices.find(({ schema }) => schemasForName(schema, name).length > 0);
    const schemas = this.#schemasFor(name);
    const [certain, possible] = [partsOf(schemas, this.resolve, false), partsOf(schemas, this.resolve, true)];
    const type = this.#typeOf(name, possible);
    const description = descriptionIn(certain);
    if (!voice || (voice.reason === 'always' && !type && !description)) return undefined;
    const positions = Math.max(
      0,
      ...possible.map((it) => (Array.isArray(it.items) ? it.items : it.itemDescriptions)?.length ?? 0),
    );
    const items = Array.from({ length: positions }, (_, index) => this.#itemShape(schemas, type, index));
    return {
      name,
      type,
      description,
      binding: voice.binding.id,
      required: this.#requires(name),
      deprecated: certain.some(({ deprecated }) => deprecated),
      general: voice.reason === 'always',
      minItems: tightest(certain, 'minItems'),
      maxItems: tightest(certain, 'maxItems'),
      items,
      anyItem: positions === 1 && items[0] ? items[0] : this.#itemShape(schemas, type, positions),
    };
  }

  get #specific(): Voice[] {
    return this.voices.filter(({ reason }) => reason !== 'always');
  }

  #schemasFor(name: string): Schema[] {
    return this.voices.flatMap(({ schema }) => schemasForName(schema, name));
  }

  #requires(name: string): boolean {
    return this.voices.some(({ schema }) => schema.required?.includes(name));
  }

  #allows(name: string): boolean {
    const knows = ({ schema }: Voice): boolean => schemasForName(schema, name).length > 0;
    const accepts = (voice: Voice): boolean => {
      if (voice.schema.additionalProperties === false) return knows(voice);
      return (
        voice.schema.unevaluatedProperties !== false ||
        this.voices.some((it) => it.binding === voice.binding && knows(it))
      );
    };
    return !this.#schemasFor(name).includes(false) && this.voices.every(accepts);
  }

  #isChild(schemas: readonly Schema[]): boolean {
    const leadsToBinding = ({ $ref = '' }: SchemaObject): boolean => /\.yaml#?$|graph\.yaml/.test($ref);
    return partsOf(schemas, this.resolve, false).some((part) => describesNode(part) || leadsToBinding(part));
  }

  #typeOf(name: string, parts: readonly SchemaObject[]): string | undefined {
    const stated = parts.map(({ $ref = '' }) => /types\.yaml#\/definitions\/(?:non-unique-)?(.+)/.exec($ref)?.[1]);
    const { types } = this.types.typeOf(name);
    return types.length === 1 && name.endsWith('-names') ? types[0] : (stated.find(Boolean) ?? types[0]);
  }

  #itemShape(schemas: readonly Schema[], type: string | undefined, index: number): ItemShape {
    const at = (parts: SchemaObject[], position: number, choices: boolean): SchemaObject[] => {
      const inner = parts.map(({ items, additionalItems }) =>
        Array.isArray(items) ? (items[position] ?? additionalItems) : items,
      );
      return partsOf(inner, this.resolve, choices);
    };
    const itemParts = (choices: boolean): SchemaObject[] => {
      const whole = partsOf(schemas, this.resolve, choices);
      const entries = at(whole, index, choices);
      return [...entries, ...(type && hasRows(type) ? at(entries, 0, choices) : []), ...whole];
    };
    const [certain, possible] = [itemParts(false), itemParts(true)];
    const demands = certain.map(literalsOf).filter(({ length }) => length > 0);
    const values = [...new Set(possible.flatMap(literalsOf))].filter((value) =>
      demands.every((it) => it.includes(value)),
    );
    const whole = partsOf(schemas, this.resolve, true);
    return {
      values: values.filter((value) => typeof value === 'string' || typeof value === 'number'),
      minimum: tightest(certain, 'minimum'),
      maximum: tightest(certain, 'maximum'),
      description:
        descriptionIn(at(whole, index, true)) ?? whole.map((it) => it.itemDescriptions?.[index]?.trim()).find(Boolean),
    };
  }
}
