import type { Origin } from '../../source/span';
import { enforce } from '../limits';
import type { Block, Deletion, Label, PropertyStatement, ValuePart } from '../syntax';
import type { DtNode, Property } from '../tree';

const NOTHING: readonly never[] = [];

/**
 * A node while its tree is being built. As in dtc, what is deleted keeps its place until the end, because that is the
 * place it gets if it is written again.
 */
export class DraftNode implements DtNode {
  readonly path: string;
  readonly depth: number;
  readonly properties = new Map<string, Property>();
  /** With the deleted ones, until `prune`. */
  readonly childByName = new Map<string, DraftNode>();
  children: DraftNode[] = [];
  labels: Label[] = [];
  /** Every label that it ever had, in the reverse of the order that dtc gives them in `__symbols__`. */
  readonly labelHistory = new Set<string>();
  blocks: Block[] = [];
  phandle: number | undefined = undefined;
  partial = false;
  placeholder = false;
  guessedParent = false;
  addedBy: string | undefined = undefined;
  deleted = false;
  omitIfUnreferenced = false;
  referenced = false;
  #deletedProperties?: Set<string>;
  #deletions?: Map<string, Deletion>;

  constructor(
    readonly name: string,
    readonly parent: DraftNode | undefined,
    public at: Origin,
  ) {
    this.path = parent ? `${parent.parent ? parent.path : ''}/${name}` : '/';
    this.depth = parent ? parent.depth + 1 : 0;
    enforce('nodeDepth', this.depth, at);
    parent?.childByName.set(name, this);
  }

  get deletions(): readonly Deletion[] {
    return this.#deletions ? [...this.#deletions.values()] : NOTHING;
  }

  child(name: string): DraftNode | undefined {
    const child = this.childByName.get(name);
    return child?.deleted ? undefined : child;
  }

  property(name: string): Property | undefined {
    return this.#deletedProperties?.has(name) ? undefined : this.properties.get(name);
  }

  set(statement: PropertyStatement, generated = false): void {
    const { name, labels, parts, broken, at, nameAt, valueAt } = statement;
    const earlier = this.properties.get(name);
    let overridden: readonly PropertyStatement[] = NOTHING;
    if (earlier && !earlier.generated) {
      // The list passes from one statement to the next, so that many overrides cost no more than a few.
      const history = earlier.overridden === NOTHING ? [] : (earlier.overridden as PropertyStatement[]);
      const superseded: Property = { ...earlier, overridden: NOTHING };
      history.push(superseded);
      overridden = history;
    }
    this.properties.set(name, {
      kind: 'property',
      name,
      labels,
      parts,
      broken,
      at,
      nameAt,
      valueAt,
      overridden,
      generated,
    });
    if (this.#deletedProperties?.delete(name)) this.undo('delete-property', name);
  }

  /** Sets a property that the compiler makes. */
  generate(name: string, parts: readonly ValuePart[], at = this.at): void {
    this.set({ kind: 'property', name, labels: NOTHING, parts, broken: false, at, nameAt: at, valueAt: at }, true);
  }

  deleteProperty(name: string): void {
    if (this.properties.has(name)) (this.#deletedProperties ??= new Set()).add(name);
  }

  remember(deletion: Deletion): void {
    (this.#deletions ??= new Map()).set(`${deletion.kind} ${deletion.name}`, deletion);
  }

  /** Forgets a deletion, now that the thing is written again. */
  undo(kind: Deletion['kind'], name: string): void {
    this.#deletions?.delete(`${kind} ${name}`);
  }

  delete(): void {
    for (const child of this.childByName.values()) if (!child.deleted) child.delete();
    for (const name of this.properties.keys()) this.deleteProperty(name);
    this.deleted = true;
    this.labels = [];
    this.blocks = [];
  }

  /** Drops what is deleted, and appends this node and all below it to `nodes`. */
  prune(nodes: DraftNode[] = []): DraftNode[] {
    nodes.push(this);
    for (const name of this.#deletedProperties ?? NOTHING) this.properties.delete(name);
    this.#deletedProperties = undefined;
    this.children = [];
    for (const child of this.childByName.values()) {
      if (child.deleted) this.childByName.delete(child.name);
      else {
        this.children.push(child);
        child.prune(nodes);
      }
    }
    return nodes;
  }
}

/** A tree while it is being built, with its labels. */
export class Draft {
  readonly root: DraftNode;
  /** Where the node that had each label was deleted. */
  readonly deletedLabels = new Map<string, Origin>();
  readonly #labelled = new Map<string, Set<DraftNode>>();

  constructor(at: Origin) {
    this.root = new DraftNode('', undefined, at);
  }

  get labelNames(): string[] {
    return [...this.#labelled].filter(([, nodes]) => nodes.size > 0).map(([name]) => name);
  }

  addLabel(node: DraftNode, label: Label): void {
    node.labelHistory.add(label.name);
    const holders = this.#labelled.get(label.name) ?? new Set();
    if (!holders.has(node)) node.labels.push(label);
    this.#labelled.set(label.name, holders.add(node));
  }

  removeLabel(node: DraftNode, name: string): void {
    node.labels = node.labels.filter((label) => label.name !== name);
    this.#labelled.get(name)?.delete(node);
  }

  delete(node: DraftNode, at: Origin): void {
    const forgetLabels = (each: DraftNode): void => {
      for (const { name } of each.labels) {
        this.#labelled.get(name)?.delete(each);
        this.deletedLabels.set(name, at);
      }
      for (const child of each.childByName.values()) if (!child.deleted) forgetLabels(child);
    };
    forgetLabels(node);
    node.delete();
  }

  /** By a label, a path, or a label with a path after it. */
  find(reference: string): DraftNode | undefined {
    const slash = reference.indexOf('/');
    if (slash < 0) return this.#byLabel(reference);
    let node = slash === 0 ? this.root : this.#byLabel(reference.slice(0, slash));
    for (const name of reference.slice(slash).split('/')) if (name) node = node?.child(name);
    return node;
  }

  /** Two nodes may share a label until one is deleted. Meanwhile it means the first in the tree. */
  #byLabel(name: string): DraftNode | undefined {
    const holders = this.#labelled.get(name);
    if (!holders || holders.size < 2) return holders?.values().next().value;
    const first = (node: DraftNode): DraftNode | undefined => {
      if (holders.has(node)) return node;
      for (const child of node.childByName.values()) {
        const found = first(child);
        if (found) return found;
      }
      return undefined;
    };
    return first(this.root);
  }
}
