import type { SourceFile } from '../source/source-file';
import type { Span } from '../source/span';
import { historiesOf } from './history';
import type { Known } from './known';
import { spanOf } from './locate';
import { labelMentionsIn } from './names';
import { subjectAt, type Subject } from './subject';

function definitionOf(subject: Subject, known: Known): Span | undefined {
  switch (subject.kind) {
    case 'include':
      return subject.inclusion.path === undefined ? undefined : { file: subject.inclusion.path, start: 0, end: 0 };
    case 'macro':
      return subject.macro.at;
    case 'label': {
      const labels = subject.node?.placeholder ? [] : (subject.node?.labels ?? []);
      const written = () => labelMentionsIn(known.sources.values(), subject.name).find(({ role }) => role === 'label');
      return labels.find(({ name }) => name === subject.name)?.at ?? written();
    }
    case 'node':
      return subject.node.placeholder ? undefined : subject.node.at;
    case 'property':
      return historiesOf(subject.node)
        .get(subject.name)
        ?.find((step) => step.kind === 'property')?.nameAt;
  }
}

/** Where the name under the cursor was introduced. For a property, that is the first statement to set it. */
export function definitionAt(known: Known, file: SourceFile, offset: number): Span | undefined {
  const subject = subjectAt(known, file, offset);
  const definition = subject && definitionOf(subject, known);
  return definition && spanOf(definition);
}
