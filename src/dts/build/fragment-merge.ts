import { isBuiltIn } from '../../source/built-in-path';
import { regOf } from '../addresses';
import type { Block, Deletion, Label, PropertyStatement, Reference } from '../syntax';
import { baseName } from '../values';
import { DraftNode, type Draft } from './draft';
import { Merger } from './merge';

const unitOf = (name: string): string | undefined => name.split('@')[1]?.toLowerCase();
const shipped = (node: DraftNode | undefined): node is DraftNode =>
  node !== undefined && !node.deleted && isBuiltIn(node.at.file);

/** A name such as `clocks` stands in many places, so deep in the SoC its children must agree too. */
function isLike({ labels, statements }: Block, node: DraftNode): boolean {
  const children = statements.filter((statement) => statement.kind === 'block');
  const agree = children.length === 0 || children.some(({ name }) => node.child(name));
  return labels.length === 0 && (agree || !node.parent?.parent);
}

/** Stands in for a node of the rest of the board. */
export function placeholderFor(reference: Reference, draft: Draft): DraftNode {
  const { name, at } = reference;
  let node = draft.root;
  for (const step of name.split('/').filter(Boolean)) {
    const known = name.startsWith('/') ? node.child(step) : undefined;
    let free = step;
    while (!known && node.childByName.has(free)) free += '_';
    node = known ?? Object.assign(new DraftNode(free, node, at), { placeholder: true, partial: true });
  }
  if (!name.includes('/')) draft.addLabel(node, { name, at });
  reference.target = node;
  return node;
}

/** Keeps the cell counts of an arbitrary SoC's root from judging the fragment's own nodes. */
export function doubtRoot({ root }: Draft): void {
  const counter = root.properties.get('#address-cells');
  if (!counter || !isBuiltIn(counter.at.file)) return;
  for (const child of root.children) child.guessedParent ||= !shipped(child);
}

/** Lays a fragment over a built-in SoC. Where the two describe the same thing, the fragment wins. */
export class FragmentMerger extends Merger {
  #loose?: DraftNode;
  #builtIn?: DraftNode[];

  protected override open(_block: Block, reference: Reference): DraftNode {
    return this.resolve(reference) ?? placeholderFor(reference, this.draft);
  }

  protected override stray(statement: Block | PropertyStatement | Deletion): void {
    if (statement.kind === 'block') return this.#place(statement);
    const { draft } = this;
    if (!this.#loose) {
      this.#loose = Object.assign(new DraftNode('fragment', draft.root, statement.at), {
        partial: true,
        guessedParent: true,
      });
      this.reading.assume('Properties outside every node are checked as part of one node, /fragment', statement.at);
    }
    this.inner(this.#loose, statement, false);
  }

  protected override child(parent: DraftNode, block: Block, fresh: boolean): DraftNode {
    const unit = unitOf(block.name);
    // Generations of trees name a part differently, such as intc@20000 and interrupt-controller@20000.
    if (unit !== undefined && shipped(parent) && !parent.child(block.name)) {
      const restated = block.labels.map(({ name }) => this.draft.find(name)).find((node) => node?.parent === parent);
      if (shipped(restated)) this.draft.delete(restated, block.nameAt);
    }
    return super.child(parent, block, fresh);
  }

  protected override label(node: DraftNode, label: Label): void {
    const holder = this.draft.find(label.name);
    if (holder && holder !== node && (holder.placeholder || shipped(holder))) {
      const restated = shipped(holder) && holder.name.includes('@') && !node.path.startsWith(`${holder.path}/`);
      if (restated) this.draft.delete(holder, label.at);
      else this.draft.removeLabel(holder, label.name);
    }
    super.label(node, label);
  }

  /** Finds a home for a node whose parent the fragment does not show. */
  #place(block: Block): void {
    const { root } = this.draft;
    const builtIn = (this.#builtIn ??= root.prune()).filter(shipped);
    const unit = unitOf(block.name);
    const labelled = block.labels.map(({ name }) => this.draft.find(name)).find(shipped);
    const twin =
      labelled ?? builtIn.find((node) => node.name === block.name && (unit !== undefined || isLike(block, node)));
    if (twin?.parent && unitOf(twin.name) === unit) {
      this.reading.assume(`${block.name} is taken to be ${twin.path} of the built-in SoC`, block.nameAt);
      this.child(twin.parent, block, false);
      return;
    }

    const atSameAddress = (node: DraftNode): boolean =>
      unit !== undefined &&
      block.name.startsWith(`${baseName(node)}@`) &&
      regOf(node)[0]?.physical?.toString(16) === unit;
    const restated = builtIn.find(atSameAddress);
    if (restated) this.draft.delete(restated, block.nameAt);
    this.reading.assume(`${block.name} has no parent here, so it is placed under the root`, block.nameAt);
    const node = this.child(root, block, false);
    node.guessedParent = node.blocks.length === 1;
  }
}
