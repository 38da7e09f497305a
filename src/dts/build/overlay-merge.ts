import type { Block, Deletion, PropertyStatement, Reference } from '../syntax';
import { UNRESOLVED } from '../parse/value';
import { DraftNode } from './draft';
import { Merger } from './merge';

/** Builds a `/plugin/`, where a block for a node of the base becomes a `fragment@N`. */
export class OverlayMerger extends Merger {
  #fragments = 0;

  /** A bare node of a pasted overlay goes under the base's root. */
  protected override stray(statement: Block | PropertyStatement | Deletion): void {
    if (statement.kind !== 'block') return;
    const { nameAt: at, name } = statement;
    const isFragment = name.startsWith('fragment@');
    const parent = isFragment ? this.draft.root : this.open({ ...statement, labels: [] }, { name: '/', at });
    if (parent) this.child(parent, statement, false);
  }

  protected override open(block: Block, reference: Reference): DraftNode | undefined {
    const isPath = reference.name.startsWith('/');
    if (block.labels.length > 0 || (!isPath && this.draft.find(reference.name))) return this.resolve(reference);

    const { root } = this.draft;
    const { at } = reference;
    const name = `fragment@${this.#fragments++}`;
    const clash = root.child(name);
    if (clash) {
      this.reading.error('tree/duplicate-node', `This block becomes ${name}, and the overlay has one already`, at, {
        related: [{ at: clash.at, message: 'written here' }],
        hint: 'Use one style for the whole overlay, or number its own fragments from a higher number.',
      });
    }
    const fragment = new DraftNode(clash ? `${name}-` : name, root, at);
    if (isPath) fragment.generate('target-path', [{ kind: 'string', text: reference.name, at }]);
    else fragment.generate('target', [{ kind: 'cells', bits: 32, cells: [{ value: UNRESOLVED, reference, at }], at }]);
    return new DraftNode('__overlay__', fragment, at);
  }
}
