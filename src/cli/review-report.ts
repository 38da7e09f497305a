import {
  boardList,
  boardsOf,
  historyOf,
  otherPlaces,
  problemText,
  shortBoardList,
  STATUS_TEXTS,
  verdictOf,
} from '../analysis/review-reports';
import type { Occurrence, PatchReview, Review, ReviewFinding } from '../review/result';
import { groupBy } from '../source/group-by';
import { SourceFile } from '../source/source-file';
import { findingJson, jsonText } from './reports/json';
import { excerptOf } from './reports/reported';
import { findingText } from './reports/text';
import { printable, type Colours } from './terminal';

/** A finding has one entry for each board, and each entry names all the boards. */
export function reviewAsJson(review: Review): string {
  const entries = (findings: readonly ReviewFinding[]) =>
    findings.flatMap(({ occurrences, introducedBy, fixedBy }) => {
      const boards = [...new Set(occurrences.map(({ board }) => board))];
      return occurrences.map((found) => ({
        ...findingJson(found),
        overlays: found.overlays,
        boards,
        introducedBy,
        fixedBy,
      }));
    });
  const { patches, introduced, fixed, midway, existing, boards, remarks } = review;
  return jsonText({
    patches: patches.map(({ subject, status, problems, hardware, unchecked, ...patch }) => ({
      ...{ subject, status, problems, hardware, unchecked, remarks: patch.remarks },
      introduced: entries(patch.introduced),
      fixed: entries(patch.fixed),
    })),
    introduced: entries(introduced),
    fixed: entries(fixed),
    midway: entries(midway),
    existing,
    checked: boards,
    remarks,
  });
}

export function reviewAsText(review: Review, colours: Colours): string {
  const { kind, headline, detail } = verdictOf(review);
  const tone =
    kind === 'clean' ? colours.green : kind === 'warnings' || kind === 'midway' ? colours.yellow : colours.red;
  const section = (title: string, findings: readonly ReviewFinding[]) =>
    findings.length > 0 ? [colours.bold(title), ...findings.map((finding) => describe(finding, review, colours))] : [];
  const blocks = [
    review.title && colours.bold(printable(review.title)),
    review.remarks.map(printable).join('\n'),
    ...review.patches.map((patch, index) =>
      patchText(patch, review.patches.length > 1 ? `Patch ${index + 1}: ` : '', review, colours),
    ),
    ...section('Fixed', review.fixed),
    ...section('Only midway', review.midway),
    ...section('Introduced', review.introduced),
    `${tone(colours.bold(`${headline}.`))} ${detail}`,
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function patchText(patch: PatchReview, lead: string, { hasTree }: Review, colours: Colours): string {
  const indented = (depth: number) => (text: string) => ' '.repeat(depth) + printable(text);
  const byBoards = groupBy(patch.hardware, ({ boards }) => (hasTree ? ` of ${shortBoardList(boards)}` : ''));
  return [
    `${colours.bold(lead + printable(patch.subject))} ${colours.dim(`(${STATUS_TEXTS[patch.status]})`)}`,
    ...patch.problems.map(problemText).map(indented(2)).map(colours.red),
    ...patch.remarks.map(indented(2)),
    ...[...byBoards].flatMap(([boards, changes]) => [
      colours.dim(indented(2)(`In the hardware${boards}:`)),
      ...changes.map(({ text }) => text).map(indented(4)),
    ]),
    ...(patch.unchecked.length > 0 ? [colours.dim('  Not checked:')] : []),
    ...patch.unchecked.map(({ file, reason }) => `${file}: ${reason}`).map(indented(4)),
  ].join('\n');
}

function describe(finding: ReviewFinding, review: Review, colours: Colours): string {
  const [first] = finding.occurrences;
  const boards = review.hasTree ? boardsOf(finding) : [];
  const lines = [
    ...otherPlaces(finding).map((other) => `Also at ${other.file}:${other.line}:${other.column}: ${other.message}`),
    boards.length > 0 && `On ${boardList(boards)}.`,
    historyOf(finding, review)?.concat('.'),
  ];
  const shown = lines.flatMap((line) => (line ? `  ${colours.dim(printable(line))}` : []));
  return [findingText({ ...first, excerpt: excerptFrom(first) }, colours), ...shown].join('\n');
}

function excerptFrom(found: Occurrence) {
  const alone = new Map([[found.file, new SourceFile(found.file, found.excerpt)]]);
  return excerptOf({ ...found, line: 1, endLine: 1 + found.endLine - found.line }, alone);
}
