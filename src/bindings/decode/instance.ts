import type { DtNode, Property, Tree } from '../../dts/tree';
import { cellsOf, targetOf } from '../../dts/values';
import { countIn, splitRows, type Site, type Surroundings } from './rows';
import type { PropertyType, TypeTable } from './type-table';
import { decodeValue, hasRows, UNKNOWN, type Data, type Value } from './value';

/** A node as a binding sees it. It holds no places, so it can stand for the same content in the next version of a tree. */
export interface NodeInstance {
  readonly path: string;
  /** Properties and children, which share one name space in a binding. */
  readonly entries: ReadonlyMap<string, Entry>;
  readonly partial: boolean;
  /** Roughly how many values lie at or below it. */
  readonly weight: number;
}

export type Entry = NodeInstance | Value;

export function isNode(entry: Entry | undefined): entry is NodeInstance {
  return entry !== undefined && 'entries' in entry;
}

export function stringsIn({ entries }: NodeInstance, name: string): string[] {
  const entry = entries.get(name);
  const data = entry && !isNode(entry) ? entry.data : [];
  return Array.isArray(data) ? data.filter((item) => typeof item === 'string') : [];
}

/** As in dt-schema, only the node that a binding is chosen for has a `$nodename`: its children have none. */
export function withName(instance: NodeInstance): NodeInstance {
  const name = instance.path.slice(instance.path.lastIndexOf('/') + 1) || '/';
  return { ...instance, entries: new Map(instance.entries).set('$nodename', { data: [name], bits: 32 }) };
}

function sameData(a: Data, b: Data | undefined): boolean {
  if (typeof a !== 'object' || typeof b !== 'object') return a === b;
  return a.length === b.length && a.every((item, index) => sameData(item, b[index]));
}

function sameEntries(entries: ReadonlyMap<string, Entry>, earlier: ReadonlyMap<string, Entry>): boolean {
  if (entries.size !== earlier.size) return false;
  const earlierNames = earlier.keys();
  for (const [name, entry] of entries) {
    const other = earlier.get(name);
    if (!other || earlierNames.next().value !== name) return false;
    if (entry === other) continue;
    if (isNode(entry) || isNode(other)) return false;
    if (entry.type !== other.type || entry.bits !== other.bits || !sameData(entry.data, other.data)) return false;
  }
  return true;
}

function weightOf(entries: ReadonlyMap<string, Entry>): number {
  let weight = 1;
  for (const entry of entries.values()) {
    weight += isNode(entry) ? entry.weight : Array.isArray(entry.data) ? entry.data.length : 1;
  }
  return weight;
}

function withOwnSettings(node: DtNode, inherited: Surroundings, tree: Tree): Surroundings {
  const link = node.properties.get('interrupt-parent');
  const around = node.properties.has('gpio-hog') ? { ...inherited, inHog: true } : inherited;
  if (!link) return node.placeholder ? { inHog: around.inHog } : around;
  const controller = targetOf(cellsOf(link)[0], tree);
  // A binding's example names a controller that it does not show, and is given a stand-in further up.
  if (!controller && tree.plugin) return around;
  return { ...around, interruptCells: countIn(controller, '#interrupt-cells', 0) };
}

function forChildren(node: DtNode, around: Surroundings): Surroundings {
  return {
    addressCells: countIn(node, '#address-cells', node.partial ? undefined : around.addressCells),
    sizeCells: countIn(node, '#size-cells', node.partial ? undefined : around.sizeCells),
    interruptCells: countIn(node, '#interrupt-cells', around.interruptCells),
    inHog: around.inHog,
  };
}

function inRows(value: Value, property: Property, declared: PropertyType, site: Site): Value {
  const { data, bits, type } = value;
  const otherwise = value.otherwise && inRows(value.otherwise, property, declared, site);
  if (!type || !hasRows(type) || typeof data !== 'object') return otherwise ? { ...value, otherwise } : value;
  return { data: splitRows(data, property, declared, site) ?? UNKNOWN, bits, type, otherwise };
}

const SPARE_INSTANCES = 5000;

/** Decodes trees. A node that reads as it did last time gets the same instance again, and with it its verdicts. */
export class Decoder {
  readonly #latest = new Map<string, NodeInstance>();
  /** Those that do not depend on the tree around them. The parser shares the parts that an edit did not touch. */
  readonly #plainValues = new WeakMap<Property['parts'], Value>();
  #last?: { tree: Tree; instances: Map<DtNode, NodeInstance> };

  constructor(
    private readonly types: TypeTable,
    private readonly allTypesKnown: boolean,
  ) {}

  /** Generated nodes such as `__symbols__` are left out. */
  decode(tree: Tree): ReadonlyMap<DtNode, NodeInstance> {
    if (this.#last?.tree !== tree) {
      if (this.#latest.size > 2 * tree.nodes.length + SPARE_INSTANCES) this.#latest.clear();
      const instances = new Map<DtNode, NodeInstance>();
      const defaults = tree.complete ? { addressCells: 2, sizeCells: 1, interruptCells: 1 } : {};
      this.#node(tree, tree.root, defaults, instances);
      this.#last = { tree, instances };
    }
    return this.#last.instances;
  }

  #node(tree: Tree, node: DtNode, inherited: Surroundings, instances: Map<DtNode, NodeInstance>): NodeInstance {
    const site = { tree, node, around: withOwnSettings(node, inherited, tree) };
    const entries = new Map<string, Entry>();
    for (const property of node.properties.values()) entries.set(property.name, this.#value(property, site));
    const below = node.children.length > 0 ? forChildren(node, site.around) : inherited;
    for (const child of node.children) {
      if (child.name.startsWith('__')) continue;
      const instance = this.#node(tree, child, below, instances);
      if (!child.placeholder) entries.set(child.name, instance);
    }

    const partial = node.partial || node.placeholder === true || (!node.parent && !tree.complete);
    let instance = this.#latest.get(node.path);
    if (instance?.partial !== partial || !sameEntries(entries, instance.entries)) {
      instance = { path: node.path, entries, partial, weight: weightOf(entries) };
      this.#latest.set(node.path, instance);
    }
    instances.set(node, instance);
    return instance;
  }

  #value(property: Property, site: Site): Value {
    const known = this.#plainValues.get(property.parts);
    if (known) return known;
    const declared = this.types.typeOf(property.name);
    const flat = decodeValue(property, site.node, declared, this.allTypesKnown);
    const value = inRows(flat, property, declared, site);
    if (value === flat && !property.generated) this.#plainValues.set(property.parts, value);
    return value;
  }
}
