// Checks a file with no tree around it: a new one whole, and any other from its hunks.
import { inferSoc } from '../../pru/soc-inference';
import { isBuiltIn } from '../../source/built-in-path';
import type { Place } from '../../source/finding';
import { SourceFile } from '../../source/source-file';
import { counted, listOf } from '../../source/words';
import type { FileOutcome, Step } from '../apply/apply-series';
import type { PatchedFiles } from '../apply/patched-files';
import { addedLines } from '../apply/placed';
import { occurrencesIn, type CheckedBoard, type Checker } from '../checker';
import type { Comparison } from '../ledger';
import type { Snapshot } from '../pairing';
import type { Occurrence } from '../result';
import { fragmentOf, UNSEEN, type Fragment } from './fragment';

export interface ExcerptCheck extends Comparison {
  readonly checked: { readonly before: CheckedBoard; readonly after: CheckedBoard };
  /** What could not be checked. */
  readonly limits: readonly string[];
}

/** These say what a fragment lacks. They become the review's own words on what went unchecked. */
const OF_WHAT_IS_MISSING: Readonly<Record<string, string>> = {
  'syntax/include-not-found': 'what needs the include',
  'syntax/unknown-macro': 'values that use',
  'tree/outside-fragment': 'references to',
};
/** A board decides these in lines that a patch need not show. */
const DECIDED_ELSEWHERE = ['pru/unavailable', 'pru/parent-disabled'];
const MOST_NAMED = 5;

export function withoutUnseenNames(text: string): string {
  return text.replace(new RegExp(`/?${UNSEEN}\\d+(/?)`, 'g'), (_, slash: string) => (slash ? '…/' : 'this node'));
}

export async function checkExcerpt(checker: Checker, step: Step, outcome: FileOutcome): Promise<ExcerptCheck> {
  const { path } = outcome.change;
  const text = outcome.hunks.flatMap(({ header, lines }) => [header, ...lines.map((line) => line.text)]).join('\n');
  const found = (pattern: RegExp) => Array.from(text.matchAll(pattern), ([, name = '']) => name);
  const { soc } = inferSoc({
    path,
    text: `${text}\n${step.patch.subject}`,
    labels: [...found(/&(\w+)/g), ...found(/\b(\w+): /g)],
    compatibles: found(/"(ti,[\w-]+)"/g),
  });
  const check = async (files: PatchedFiles, board: string, fragment?: Fragment) => {
    const shown = fragment
      ? files.with([[board, new SourceFile(board, fragment.lines.map((line) => line.text).join('\n'))]])
      : files;
    const checked = await checker.board(shown, { board, soc, fragment: true });
    const findings = occurrencesIn(checked, { board }).flatMap((finding) => inFile(finding, fragment) ?? []);
    const snapshot: Snapshot = { findings: findings.filter(isCertain), nodes: checked.tree.byPath };
    return { checked, findings, snapshot };
  };

  const isWhole = outcome.state === 'applied';
  const old = outcome.before ? undefined : fragmentOf(outcome.hunks, 'before');
  const now = isWhole ? undefined : fragmentOf(outcome.hunks, 'after');
  const before = await check(step.before, outcome.change.oldPath, old);
  const after = await check(step.after, path, now);
  const added = addedLines(outcome.hunks);
  const skipped = (now?.skipped.length ?? 0) + (old?.skipped.length ?? 0);
  const limits = [
    isWhole
      ? `the rest of the board, for which the built-in ${soc} stands in`
      : `all that its hunks do not show; they are read on the built-in ${soc}`,
    ...missingNames(after.findings.filter(({ file, line }) => file === path && added.has(line))),
    ...(skipped > 0
      ? [`${counted(skipped, 'changed line')} of a directive, or of a value that is not shown whole`]
      : []),
  ];
  return {
    before: before.snapshot,
    after: after.snapshot,
    checked: { before: before.checked, after: after.checked },
    limits,
  };
}

function isCertain({ rule, severity, file, related }: Occurrence): boolean {
  if (isBuiltIn(file) || rule === 'syntax/assumed' || (severity === 'note' && rule in OF_WHAT_IS_MISSING)) return false;
  return (
    !DECIDED_ELSEWHERE.includes(rule) ||
    !related.some((place) => isBuiltIn(place.file) && /disabl/i.test(place.message))
  );
}

/** The finding with the lines that it has in the real file; unset if it lies on a line of the fragment's own making. */
function inFile(finding: Occurrence, fragment: Fragment | undefined): Occurrence | undefined {
  if (!fragment) return finding;
  const move = <T extends Place & { message: string }>(place: T): T | undefined => {
    if (place.file !== finding.board) return place;
    const line = fragment.lines[place.line - 1]?.number;
    const endLine = fragment.lines[place.endLine - 1]?.number ?? line;
    return line === undefined ? undefined : { ...place, line, endLine, message: withoutUnseenNames(place.message) };
  };
  const moved = move(finding);
  return (
    moved && {
      ...moved,
      hint: finding.hint && withoutUnseenNames(finding.hint),
      node: finding.node?.includes(UNSEEN) ? undefined : finding.node,
      excerpt: fragment.lines[finding.line - 1]?.original ?? finding.excerpt,
      related: finding.related.flatMap((place) => move(place) ?? []),
    }
  );
}

function missingNames(findings: readonly Occurrence[]): string[] {
  return Object.entries(OF_WHAT_IS_MISSING).flatMap(([rule, lead]) => {
    const names = findings
      .filter((finding) => finding.rule === rule)
      .map(({ excerpt, column, endColumn }) => excerpt.slice(column - 1, endColumn - 1));
    const more = names.length > MOST_NAMED ? [`${names.length - MOST_NAMED} more`] : [];
    return names.length > 0 ? `${lead} ${listOf([...names.slice(0, MOST_NAMED), ...more])}` : [];
  });
}
