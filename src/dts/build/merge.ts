import type { Reading } from '../reading';
import type { Block, Deletion, Document, Label, PropertyStatement, Reference, Statement } from '../syntax';
import { DraftNode, type Draft } from './draft';

/** Merges the statements of a whole board into a tree, as dtc does. Overlays and fragments vary it. */
export class Merger {
  /** Top-level references that named nothing when they were met. */
  readonly unknown: Reference[] = [];

  constructor(
    readonly draft: Draft,
    protected readonly reading: Reading,
  ) {}

  mergeAll({ statements }: Document): this {
    for (const statement of statements) this.#topLevel(statement);
    return this;
  }

  /** The node to merge an `&reference { … }` into. */
  protected open(_block: Block, reference: Reference): DraftNode | undefined {
    return this.resolve(reference);
  }

  /** A node or property that stands outside every block. */
  protected stray(statement: Block | PropertyStatement | Deletion): void {
    if (statement.kind === 'block') this.child(this.draft.root, statement, false);
  }

  protected resolve(reference: Reference): DraftNode | undefined {
    const target = this.draft.find(reference.name);
    reference.target = target;
    if (!target) this.unknown.push(reference);
    return target;
  }

  protected label(node: DraftNode, label: Label): void {
    this.draft.addLabel(node, label);
  }

  /** `fresh` means that `parent`'s block is the one that creates it, where a name may stand only once. */
  protected child(parent: DraftNode, block: Block, fresh: boolean): DraftNode {
    const earlier = parent.childByName.get(block.name);
    if (earlier && fresh && !earlier.deleted) {
      this.reading.error('tree/duplicate-node', `${parent.path} has two nodes named ${block.name}`, block.nameAt, {
        node: earlier.path,
        related: [{ at: earlier.at, message: 'the first' }],
      });
    }
    if (earlier && fresh && earlier.deleted) parent.childByName.delete(block.name);
    const node = parent.childByName.get(block.name) ?? new DraftNode(block.name, parent, block.nameAt);
    if (earlier?.deleted) {
      node.deleted = false;
      node.at = block.nameAt;
      parent.undo('delete-node', block.name);
    }
    if (node !== earlier) node.omitIfUnreferenced = block.omitIfUnreferenced;
    this.block(node, block, node !== earlier);
    return node;
  }

  protected block(node: DraftNode, block: Block, fresh: boolean): void {
    node.blocks.push(block);
    node.partial ||= block.partial;
    if (fresh) for (const { name } of block.labels.toReversed()) node.labelHistory.add(name);
    for (const label of block.labels) this.label(node, label);
    for (const statement of block.statements) this.inner(node, statement, fresh);
  }

  protected inner(node: DraftNode, statement: Statement, fresh: boolean): void {
    if (statement.kind === 'block') return void this.child(node, statement, fresh);
    if (statement.kind === 'property') return this.#property(node, statement, fresh);
    if (statement.kind === 'omit') return;
    if (fresh) return this.#deletionInFirstBlock(node, statement);
    const { kind, name, at } = statement;
    const child = kind === 'delete-node' ? node.child(name) : undefined;
    if (child) this.draft.delete(child, at);
    else if (kind === 'delete-property' && node.property(name)) node.deleteProperty(name);
    else return;
    node.remember(statement);
  }

  #topLevel(statement: Statement): void {
    if (statement.kind === 'property') return this.stray(statement);
    if (statement.kind === 'omit') {
      const target = this.resolve(statement.reference);
      if (target) target.omitIfUnreferenced = true;
      return;
    }
    const { reference } = statement;
    if (statement.kind === 'block') {
      const { root } = this.draft;
      if (!reference && statement.name !== '/') return this.stray(statement);
      const node = reference ? this.open(statement, reference) : root;
      const fresh = node?.blocks.length === 0 && !node.placeholder && node.childByName.size === 0;
      if (node === root && fresh) root.at = statement.nameAt;
      if (node) this.block(node, statement, fresh);
      return;
    }
    if (!reference) return this.stray(statement);
    const target = this.resolve(reference);
    if (!target) return;
    this.draft.delete(target, statement.at);
    target.parent?.remember({ ...statement, name: target.name });
  }

  #property(node: DraftNode, statement: PropertyStatement, fresh: boolean): void {
    const earlier = fresh ? node.property(statement.name) : undefined;
    if (earlier && !statement.broken && !earlier.broken) {
      this.reading.error('tree/duplicate-property', `${statement.name} is set twice in one block`, statement.nameAt, {
        node: node.path,
        property: statement.name,
        related: [{ at: earlier.nameAt, message: 'first set here' }],
      });
    }
    node.set(statement);
  }

  /** In the block that creates a node, dtc deletes nothing. It only keeps a place for the name. */
  #deletionInFirstBlock(node: DraftNode, { kind, name, at }: Deletion): void {
    if (kind === 'delete-property') {
      if (node.properties.has(name)) return;
      node.generate(name, [], at);
      node.deleteProperty(name);
      return;
    }
    const earlier = node.child(name);
    if (!earlier) return new DraftNode(name, node, at).delete();
    this.reading.error(
      'tree/duplicate-node',
      `${name} is created and deleted in the block that creates its parent`,
      at,
      {
        node: earlier.path,
        hint: 'dtc takes this for a second node of that name. Delete it in a later block.',
      },
    );
  }
}
