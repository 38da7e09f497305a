import type { Place } from '../source/finding';
import type { Step } from './apply/apply-series';
import { kindOf } from './file-kinds';
import { withoutNames } from './pairing';
import type { FileLine, Occurrence } from './result';

export interface Blamed {
  readonly occurrence: Occurrence;
  /** The same for all the boards that one mistake breaks, though each may show it in a file of its own. */
  readonly mistake: string;
}

type ChangedLine = FileLine & { readonly text: string };

/** Ties each finding to the added or removed line that brings it about, where one can be told. */
export function blame(findings: readonly Occurrence[], { outcomes }: Step, side: 'added' | 'removed'): Blamed[] {
  if (findings.length === 0) return [];
  const changed = outcomes.flatMap(({ change, hunks }) =>
    hunks
      .flatMap(({ lines }) => lines.filter(({ kind }) => kind === side))
      .map(({ text, oldLine, newLine }) => ({
        file: side === 'added' ? change.path : change.oldPath,
        line: newLine ?? oldLine ?? 0,
        text,
      })),
  );
  const byPlace = new Map(changed.map((line) => [placeKey(line), line]));
  const inBindings = changed.filter(({ file }) => kindOf(file) === 'binding');
  return findings.map((finding) => {
    const related = finding.related.find((place) => lineWithin(place, byPlace));
    const own = lineWithin(finding, byPlace);
    const cause = own ?? (related && lineWithin(related, byPlace)) ?? lineInBinding(finding, inBindings);
    const words = withoutNames((own ? finding : (related ?? finding)).message, finding.node);
    return {
      occurrence: { ...finding, cause: cause && { file: cause.file, line: cause.line } },
      mistake: [finding.rule, finding.severity, cause && placeKey(cause), own && finding.column, words].join('\n'),
    };
  });
}

function placeKey({ file, line }: FileLine): string {
  return `${file}:${line}`;
}

function lineWithin(
  { file, line, endLine }: Place,
  changed: ReadonlyMap<string, ChangedLine>,
): ChangedLine | undefined {
  for (let current = line; current <= endLine; current++) {
    const found = changed.get(placeKey({ file, line: current }));
    if (found) return found;
  }
  return undefined;
}

/** A board's finding has no place in its binding, but the line that names the property is the likely one. */
function lineInBinding({ binding, property }: Occurrence, changed: readonly ChangedLine[]): ChangedLine | undefined {
  if (!binding || !property) return undefined;
  const path = binding.replace(/^.*\/schemas\/|#$/g, '');
  const own = changed.filter(({ file }) => file.endsWith(`/${path}`));
  return (
    own.find(({ text }) => text.split(/[\s:"'[\]]+/).includes(property)) ?? (own.length === 1 ? own[0] : undefined)
  );
}
