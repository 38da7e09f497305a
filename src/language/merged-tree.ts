import type { DtNode } from '../dts/tree';
import { disablerOf } from '../dts/values';
import type { Span } from '../source/span';
import { historiesOf, statementsIn, type Step } from './history';
import type { Known } from './known';
import { placeText, spanOf } from './locate';
import { valueText } from './value-text';

interface Written {
  readonly name: string;
  readonly at: Span;
  /** Such as `board.dts:12`. */
  readonly place: string;
}

export interface MergedStatement extends Written {
  readonly value: string;
  /** A `deletion` is the statement that removes; what it removes is `deleted`. */
  readonly state: 'set' | 'generated' | 'overridden' | 'deleted' | 'deletion';
}

export interface MergedNode extends Written {
  readonly path: string;
  readonly depth: number;
  readonly labels: readonly string[];
  readonly state: 'enabled' | 'disabled' | 'placeholder';
  /** For each property, the statement in force and then those before it, latest first. */
  readonly statements: readonly MergedStatement[];
}

function written(name: string, at: Span, known: Known): Written {
  return { name, at: spanOf(at), place: placeText(at, known) };
}

function stepsOf(history: readonly Step[], known: Known): MergedStatement[] {
  const statements = history.map((step, index): MergedStatement => {
    if (step.kind !== 'property')
      return { ...written(`/${step.kind}/ ${step.name}`, step.at, known), value: '', state: 'deletion' };
    const next = history[index + 1];
    const state = !next ? 'set' : next.kind === 'property' ? 'overridden' : 'deleted';
    return { ...written(step.name, step.nameAt, known), value: valueText(step, known), state };
  });
  return statements.reverse();
}

function deletedChildren(node: DtNode, known: Known): MergedStatement[] {
  const blocks = statementsIn(node).filter((statement) => statement.kind === 'block');
  return node.deletions
    .filter(({ kind }) => kind === 'delete-node')
    .flatMap(({ name, reference, at }) => {
      const label = reference?.name;
      const block = blocks.find((child) => child.name === name || child.labels.some((own) => own.name === label));
      const deletion: MergedStatement = {
        ...written(`/delete-node/ ${block?.name ?? label ?? name}`, at, known),
        value: '',
        state: 'deletion',
      };
      return block
        ? [deletion, { ...written(`${block.name} { … }`, block.nameAt, known), value: '', state: 'deleted' }]
        : [deletion];
    });
}

function statementsOf(node: DtNode, known: Known): MergedStatement[] {
  const histories = historiesOf(node);
  const inForce = [...node.properties.values()].flatMap((property): MergedStatement[] => {
    if (!property.generated) return stepsOf(histories.get(property.name) ?? [property], known);
    const value = `<${node.phandle}>`;
    return [
      {
        ...written(property.name, property.at, known),
        value: property.name === 'phandle' ? value : valueText(property, known),
        state: 'generated',
      },
    ];
  });
  const gone = [...histories].filter(([name]) => !node.properties.has(name));
  return [...inForce, ...gone.flatMap(([, history]) => stepsOf(history, known)), ...deletedChildren(node, known)];
}

/** The whole tree as plain data, parents before their children. */
export function mergedTree(known: Known): MergedNode[] {
  return known.tree.nodes.map((node) => ({
    ...written(node.name || '/', node.at, known),
    path: node.path,
    depth: node.parent ? node.path.split('/').length - 1 : 0,
    labels: node.labels.map(({ name }) => name),
    state: node.placeholder ? 'placeholder' : disablerOf(node) ? 'disabled' : 'enabled',
    statements: statementsOf(node, known),
  }));
}
