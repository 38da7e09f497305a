import type { DtNode } from '../../dts/tree';
import { disablerOf, numberIn, referenceTo } from '../../dts/values';
import { counted, listOf } from '../../source/words';
import { describeNode } from '../describe-node';
import type { Known } from '../known';
import { nameOf, ownersOf, subsystemsUsedBy } from '../pru-parts';
import type { ValueCursor } from './cursor';
import { cellCountName, targetTestFor } from './label-kinds';
import { literal, type Suggestion } from './suggestion';

function suggestionFor(node: DtNode, label: string, detail: string, known: Known): Suggestion {
  return { kind: 'label', label, detail, markdown: describeNode(node, known) };
}

function labelsOf(node: DtNode): string[] {
  return [...new Set(node.labels.map(({ name }) => `&${name}`))];
}

/** Every labelled node, or after `&{` every node by its path. */
export function anyReference(typed: string, known: Known): Suggestion[] {
  const nodes = known.tree.nodes.filter(({ placeholder }) => !placeholder);
  if (typed.startsWith('&{')) return nodes.map(({ path }) => ({ kind: 'label', label: `&{${path}}` }));
  return nodes.flatMap((node) => labelsOf(node).map((label) => suggestionFor(node, label, node.name, known)));
}

/** Whether the cursor is among the cells that follow a provider, where a number belongs. */
function inSpecifier({ before, property }: ValueCursor, known: Known): boolean {
  const last = before.findLastIndex((item) => item.startsWith('&'));
  const provider = known.tree.byLabel.get(before[last]?.slice(1) ?? '');
  const counter = cellCountName(property, known);
  return provider !== undefined && counter !== undefined && before.length - last <= (numberIn(provider, counter) ?? 0);
}

interface Candidate {
  readonly target: DtNode;
  readonly detail: string;
  /** Lower comes first. */
  readonly rank: number;
}

function candidateFor(target: DtNode, user: DtNode | undefined, used: readonly string[], known: Known): Candidate {
  const owners = ownersOf(target.path, known.model)?.filter((owner) => owner !== user?.path);
  const elsewhere = Number(!used.some((subsystem) => target.path.startsWith(`${subsystem}/`)));
  if (owners?.length)
    return {
      target,
      rank: 4 + elsewhere,
      detail: `taken by ${listOf(owners.map((owner) => nameOf(owner, known.tree)))}`,
    };
  if (disablerOf(target)) return { target, rank: 2 + elsewhere, detail: 'disabled' };
  return { target, rank: elsewhere, detail: owners ? 'free' : target.name };
}

/** The nodes that `cursor.property` may name: the free and enabled first, and those of the node's own subsystem. */
export function referencesFor(cursor: ValueCursor, node: DtNode | undefined, known: Known): Suggestion[] {
  const test = targetTestFor(cursor.property, known);
  if (!test) return cursor.typed.startsWith('&') ? anyReference(cursor.typed, known) : [];
  if (!cursor.typed.startsWith('&') && inSpecifier(cursor, known)) return [];

  const counter = cellCountName(cursor.property, known);
  const listed = counter ? [] : [...cursor.before, ...cursor.after];
  const siblings = listed.flatMap((item) => known.tree.byLabel.get(item.slice(1))?.path ?? []);
  const used = subsystemsUsedBy(node, siblings, known).map(({ path }) => path);
  return known.tree.nodes
    .filter((target) => test(target) && !siblings.includes(target.path))
    .map((target) => candidateFor(target, node, used, known))
    .sort((a, b) => a.rank - b.rank)
    .flatMap(({ target, detail }) => {
      const cells = counter && numberIn(target, counter);
      const labels = cursor.typed.startsWith('&{')
        ? [`&{${target.path}}`]
        : target.labels.length > 0
          ? labelsOf(target)
          : [referenceTo(target)];
      return labels.map((label) =>
        suggestionFor(target, label, cells ? `${detail}, ${counted(cells, 'cell')}` : detail, known),
      );
    });
}

/** A reference at the top level, with the block that it opens. */
export function asBlock(suggestion: Suggestion): Suggestion {
  return { ...suggestion, snippet: `${literal(suggestion.label)} {\n\t$0\n};` };
}
