import { basename } from 'pathe';
import type { Finding } from '../source/finding';
import { groupBy } from '../source/group-by';
import type { Occurrence } from './result';

/** The findings on one subject in one state of the tree. */
export interface Snapshot {
  readonly findings: readonly Occurrence[];
  /** By path, where the subject has nodes. */
  readonly nodes?: { has(path: string): boolean };
}

/** What a finding is, wherever its line may be. */
export function identityOf({ rule, severity, node, property, message }: Omit<Finding, 'at' | 'related'>): string {
  return [rule, severity, node, property, message].join('\n');
}

function withoutPaths(message: string): string {
  return message.replace(/(?<![\w>])\/[\w,.+@/-]*/g, '/');
}

/** A message without the paths in it, and without the name of the node that it is about. */
export function withoutNames(message: string, node: string | undefined): string {
  const name = basename(node ?? '');
  return withoutPaths(message)
    .split(' ')
    .filter((word) => word !== name)
    .join(' ');
}

/** Pairs each finding of `before` with the one that it became. Those left over were fixed or introduced. */
export function pairFindings(before: Snapshot, after: Snapshot): Map<Occurrence, Occurrence> {
  const pairs = new Map<Occurrence, Occurrence>();
  const taken = new Set<Occurrence>();
  const pairBy = (keyOf: (finding: Occurrence, other: Snapshot) => string | undefined) => {
    const free = after.findings.filter((finding) => !taken.has(finding));
    const waiting = groupBy(free.reverse(), (finding) => keyOf(finding, before));
    waiting.delete(undefined);
    for (const finding of before.findings) {
      const partner = pairs.has(finding) ? undefined : waiting.get(keyOf(finding, after))?.pop();
      if (!partner) continue;
      pairs.set(finding, partner);
      taken.add(partner);
    }
  };
  pairBy((finding) => `${identityOf(finding)}\n${finding.excerpt.trim()}`);
  pairBy(identityOf);
  pairBy(reworded);
  pairBy(onRenamedNode);
  return pairs;
}

/** The same fault of the same text, though a node that it names has moved, or its binding now allows other things. */
function reworded(finding: Occurrence): string {
  const message = finding.binding ? `${finding.binding} ${finding.column}` : withoutPaths(finding.message);
  return `${identityOf({ ...finding, message })}\n${finding.excerpt.trim()}`;
}

/** A node that only one of the trees has may be the other's under a new name, or with a new parent. */
function onRenamedNode(finding: Occurrence, other: Snapshot): string | undefined {
  const { node, message } = finding;
  if (!node || other.nodes?.has(node) !== false) return undefined;
  return identityOf({ ...finding, node: undefined, message: withoutNames(message, node) });
}
