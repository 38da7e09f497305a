import type { DtNode } from '../dts/tree';
import type { SourceFile } from '../source/source-file';
import type { Span } from '../source/span';
import { historiesOf } from './history';
import type { Known } from './known';
import { distinctSpans } from './locate';
import { labelMentionsIn, mentionsIn } from './names';
import { subjectAt, type Subject } from './subject';

function usesOfNode(node: DtNode, { tree }: Known): Span[] {
  const references = tree.references.filter(({ target }) => target === node);
  return [...node.blocks.map(({ nameAt }) => nameAt), ...references.map(({ at }) => at)];
}

/** With the uses that do not spell the label: by path, by the node's other labels, or through a macro. */
function usesOfLabel(name: string, node: DtNode | undefined, known: Known): Span[] {
  const spelt = labelMentionsIn(known.sources.values(), name);
  const others = known.tree.references.filter(
    ({ target, at }) =>
      node &&
      target === node &&
      !spelt.some(({ file, start }) => file === at.file && at.start <= start && start < at.end),
  );
  return [...spelt, ...others.map(({ at }) => at)];
}

function usesOf(subject: Subject, known: Known): Span[] {
  switch (subject.kind) {
    case 'include':
      return known.inclusions.filter(({ path }) => path === subject.inclusion.path).map(({ at }) => at);
    case 'macro':
      return mentionsIn(known.sources.values(), subject.macro.name);
    case 'label':
      return usesOfLabel(subject.name, subject.node, known);
    case 'node':
      return usesOfNode(subject.node, known);
    case 'property':
      return (historiesOf(subject.node).get(subject.name) ?? []).map((step) =>
        step.kind === 'property' ? step.nameAt : step.at,
      );
  }
}

/** Every place in the board's files that names what is under the cursor, its definition included. */
export function referencesAt(known: Known, file: SourceFile, offset: number): Span[] {
  const subject = subjectAt(known, file, offset);
  return subject ? distinctSpans(usesOf(subject, known)) : [];
}
