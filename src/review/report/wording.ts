// The words that all forms of a review share.
import { basename } from 'pathe';
import { counted, listOf } from '../../source/words';
import type { Problem } from '../apply/apply-series';
import type { Occurrence, PatchReview, Review, ReviewFinding } from '../result';

const MOST_NAMED = 12;

/** `k3-am642-evm + k3-am642-evm-nand.dtso`. */
export function boardName({ board, overlays = [] }: Pick<Occurrence, 'board' | 'overlays'>): string {
  return [basename(board, '.dts'), ...overlays.map((overlay) => basename(overlay))].join(' + ');
}

/** None for a finding on a file itself, such as a binding or a matter of style. */
export function boardsOf({ occurrences }: ReviewFinding): string[] {
  const onBoards = occurrences.filter(({ rule, board }) => /\.dtso?$/.test(board) && !rule.startsWith('style/'));
  return [...new Set(onBoards.map(boardName))];
}

/** "a (alone and with 2 overlay builds) and b". A long list is cut short at `most`. */
export function boardList(names: readonly string[], most = Infinity): string {
  const bases = [...new Set(names.map((name) => name.replace(/ \+ .*/, '')))];
  const phrases = bases.slice(0, most).flatMap((base) => {
    const builds = names.filter((name) => name.startsWith(`${base} + `));
    if (!names.includes(base)) return builds;
    return builds.length > 0 ? `${base} (and ${counted(builds.length, 'overlay build')} of it)` : base;
  });
  return listOf(bases.length > most ? [...phrases, `${bases.length - most} more`] : phrases);
}

export function shortBoardList(names: readonly string[]): string {
  return boardList(names, MOST_NAMED);
}

/** The other places that a finding has on other boards. */
export function otherPlaces({ occurrences: [first, ...others] }: ReviewFinding): Occurrence[] {
  const key = ({ file, line }: Occurrence) => `${file}:${line}`;
  return [...new Map(others.map((other) => [key(other), other])).values()].filter((other) => key(other) !== key(first));
}

/** "Introduced by patch 1, fixed by patch 2"; nothing where there is only one patch. */
export function historyOf({ introducedBy, fixedBy }: ReviewFinding, { patches }: Review): string | undefined {
  if (patches.length < 2) return undefined;
  if (introducedBy && fixedBy) return `Introduced by patch ${introducedBy}, fixed by patch ${fixedBy}`;
  return introducedBy ? `Introduced by patch ${introducedBy}` : `Fixed by patch ${fixedBy}`;
}

/** The message, with its node where it is shown under another line than its own. */
export function messageAtCause({ message, node, file, line, endLine, cause, binding }: Occurrence): string {
  const isElsewhere = cause && !binding && (cause.file !== file || cause.line < line || cause.line > endLine);
  return isElsewhere && node && !message.includes(node) ? `for ${node}, ${message}` : message;
}

export function problemText({ file, hunk, header, reason }: Problem): string {
  const range = /^@@.*?@@/.exec(header ?? '')?.[0];
  return `${hunk ? `Hunk ${hunk}${range ? ` (${range})` : ''} of ${file}` : file} does not apply: ${reason}.`;
}

export const STATUS_TEXTS: Readonly<Record<PatchReview['status'], string>> = {
  applied: 'applies',
  'already-applied': 'already applied, so it changes nothing',
  'does-not-apply': 'does not apply, so only its own lines were checked',
  'no-tree': 'checked without a tree',
  unrelated: 'changes no device-tree file',
};

function countOf(findings: readonly ReviewFinding[], severity: Occurrence['severity']): number {
  return findings.filter(({ occurrences }) => occurrences[0].severity === severity).length;
}

export interface Verdict {
  /** `incomplete`: some of it could not be applied. `midway`: broken only between its patches. */
  readonly kind: 'clean' | 'warnings' | 'midway' | 'errors' | 'incomplete';
  readonly headline: string;
  readonly detail: string;
}

export function verdictOf(review: Review): Verdict {
  const { patches, introduced, fixed, midway, existing, boards, hasTree } = review;
  const [errors, warnings, notes] = [
    countOf(introduced, 'error'),
    countOf(introduced, 'warning'),
    countOf(introduced, 'note'),
  ];
  const failed = patches.filter(({ problems }) => problems.length > 0).length;
  const unchecked = new Set(patches.flatMap((patch) => patch.unchecked.map(({ file }) => file))).size;
  const reach =
    boards.length > 0 ? `Checked ${counted(boards.length, 'build')} before and after.` : 'No board was checked.';
  const broken = midway.filter(({ occurrences }) => occurrences[0].severity === 'error');
  const news = listOf(
    [errors > 0 && counted(errors, 'new error'), warnings > 0 && counted(warnings, 'new warning')].filter(
      (text) => text !== false,
    ),
  );
  const detail = [
    hasTree ? reach : 'Checked without a kernel tree, from the lines shown.',
    unchecked > 0 && `${counted(unchecked, 'file was', 'files were')} not checked${hasTree ? '' : ' in full'}.`,
    notes > 0 && `${counted(notes, 'note')}.`,
    fixed.length > 0 && `Fixes ${counted(fixed.length, 'finding')}.`,
    existing > 0 && `${counted(existing, 'finding was', 'findings were')} there before.`,
  ]
    .filter(Boolean)
    .join(' ');

  if (failed > 0) {
    const subject = patches.length === 1 ? 'The patch does' : `${counted(failed, 'patch does', 'patches do')}`;
    return { kind: 'incomplete', headline: `${subject} not apply${news && `; ${news}`}`, detail };
  }
  if (errors > 0) return { kind: 'errors', headline: news, detail };
  if (broken.length > 0) {
    const after = patches
      .map((_, index) => index + 1)
      .filter((patch) => broken.some(({ introducedBy = 0, fixedBy = 0 }) => introducedBy <= patch && patch < fixedBy));
    const headline = `${news || 'Clean'} at the end, but broken midway, after ${after.length === 1 ? 'patch' : 'patches'} ${listOf(after)}`;
    return { kind: 'midway', headline, detail };
  }
  if (news) return { kind: 'warnings', headline: news, detail };
  const statuses = new Set(patches.map(({ status }) => status).filter((status) => status !== 'unrelated'));
  if (statuses.size === 0)
    return { kind: 'clean', headline: 'Nothing to check', detail: 'No device-tree file is changed.' };
  if (statuses.size === 1 && statuses.has('already-applied')) {
    return { kind: 'clean', headline: 'Already applied', detail: 'The tree already holds these changes.' };
  }
  return { kind: 'clean', headline: 'No new errors or warnings', detail };
}

/** Control characters could drive a terminal, and the marks of text direction could reorder a line. */
export function withoutControls(text: string): string {
  return text.replace(/(?![\t\n])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}
