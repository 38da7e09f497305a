import type { DtNode, Tree } from '../dts/tree';
import type { Catalog } from './catalog';
import { Decoder, stringsIn, withName, type NodeInstance } from './decode/instance';
import { Judge } from './judge/judge';
import { schemasForName } from './judge/names';
import type { Fault } from './judge/verdict';
import { UnusableBinding } from './limits';
import type { Binding } from './load/binding';
import type { Schema } from './schema';
import { Selection, type Choice } from './selection';
import { NodeShape, type Voice } from './shape';

/** What came of applying one binding to one node. */
export interface Outcome extends Choice {
  readonly faults: readonly Fault[];
  /** Why it could not be applied. */
  readonly unusable?: string;
}

interface Applied {
  readonly subject: NodeInstance;
  readonly outcomes: readonly Outcome[];
  voices?: readonly Voice[];
}

/** A disabled node is left for a board to complete, so what it lacks is no fault. */
function isForgiven(fault: Fault, disabled: boolean): boolean {
  const isLack = ({ keyword }: Fault): boolean => keyword === 'required' || keyword === 'unevaluatedProperties';
  const isOff = disabled || (fault.node !== undefined && stringsIn(fault.node, 'status').includes('disabled'));
  return isOff && (isLack(fault) || (fault.branches?.some((branch) => branch.some(isLack)) ?? false));
}

/** Applies a catalog to trees. A node whose content has not changed is not judged again. */
export class Validator {
  readonly #judge: Judge;
  readonly #decoder: Decoder;
  readonly #selection: Selection;
  readonly #applied = new WeakMap<NodeInstance, Applied>();
  readonly #voices = new WeakMap<DtNode, readonly Voice[]>();

  constructor(readonly catalog: Catalog) {
    this.#judge = new Judge(catalog.resolve);
    this.#decoder = new Decoder(catalog.types, catalog.hasCoreSchemas);
    this.#selection = new Selection(catalog, this.#judge);
  }

  /** Visits each binding that applies to each node, with the faults that count. */
  forEachOutcome(tree: Tree, visit: (outcome: Outcome, subject: NodeInstance) => void): void {
    const instances = this.#decoder.decode(tree);
    const walk = (node: DtNode, underDisabled: boolean): void => {
      const instance = instances.get(node);
      if (!instance) return;
      const disabled = instance.entries.has('status')
        ? stringsIn(instance, 'status').includes('disabled')
        : underDisabled;
      for (const outcome of this.#apply(instance).outcomes) {
        const { faults } = outcome;
        visit(
          faults.length > 0 ? { ...outcome, faults: faults.filter((it) => !isForgiven(it, disabled)) } : outcome,
          instance,
        );
      }
      for (const child of node.children) walk(child, disabled);
    };
    walk(tree.root, false);
  }

  shapeOf(tree: Tree, node: DtNode): NodeShape {
    return new NodeShape(this.voicesOf(tree, node), this.catalog.types, this.catalog.resolve);
  }

  /** All schemas that speak of a node: its own bindings', then its ancestors', then those for every node. */
  voicesOf(tree: Tree, node: DtNode): readonly Voice[] {
    const known = this.#voices.get(node);
    const instance = this.#decoder.decode(tree).get(node);
    if (known || !instance) return known ?? [];
    const applied = this.#apply(instance);
    applied.voices ??= this.#selection
      .choose(applied.subject, true)
      .flatMap(({ binding, reason }) => this.#voicesFrom([binding.schema()], applied.subject, binding, reason));
    const inherited = (node.parent ? this.voicesOf(tree, node.parent) : []).flatMap(({ schema, binding, reason }) => {
      if (reason === 'always') return [];
      const listed = schemasForName(schema, node.name);
      return this.#voicesFrom(
        listed.length > 0 ? listed : [schema.additionalProperties ?? true],
        instance,
        binding,
        'parent',
      );
    });
    const voices = [...applied.voices, ...inherited].sort(
      (a, b) => Number(a.reason === 'always') - Number(b.reason === 'always'),
    );
    this.#voices.set(node, voices);
    return voices;
  }

  #voicesFrom(schemas: readonly Schema[], node: NodeInstance, binding: Binding, reason: Voice['reason']): Voice[] {
    try {
      return [...this.#judge.inForce(schemas, node).schemas].map((schema) => ({ schema, binding, reason }));
    } catch (error) {
      if (error instanceof UnusableBinding) return [];
      throw error;
    }
  }

  #apply(instance: NodeInstance): Applied {
    let applied = this.#applied.get(instance);
    if (!applied) {
      const subject = withName(instance);
      applied = { subject, outcomes: this.#selection.choose(subject).map((choice) => this.#outcome(choice, subject)) };
      this.#applied.set(instance, applied);
    }
    return applied;
  }

  #outcome({ binding, reason }: Choice, subject: NodeInstance): Outcome {
    try {
      // A select that never ends shows here.
      if (binding.select !== undefined && reason !== 'always') this.#judge.judge(binding.select, subject);
      return { binding, reason, faults: this.#judge.judge(binding.schema(), subject).faults };
    } catch (error) {
      if (error instanceof UnusableBinding) return { binding, reason, faults: [], unusable: error.message };
      throw error;
    }
  }
}
