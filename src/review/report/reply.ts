import { basename } from 'pathe';
import { groupBy } from '../../source/group-by';
import type { PlacedHunk, PlacedLine } from '../apply/placed';
import type { PatchReview, Review, ReviewedFile, ReviewFinding } from '../result';
import { boardsOf, messageAtCause, problemText, shortBoardList, verdictOf, withoutControls } from './wording';

const WIDTH = 72;
/** Quoted above an offending line, so that the author knows the place. */
const LEAD = 3;
const MARKS = { added: '+', removed: '-', context: ' ', gap: ' ' } as const;

/** One mail for each patch that has something to be said about it, or else one that says there is nothing. */
export function reviewAsReplies(review: Review): string {
  const remarkable = review.patches.filter(({ introduced, problems }) => introduced.length + problems.length > 0);
  const answered = remarkable.length > 0 ? remarkable : review.patches.slice(0, 1);
  return answered.map((patch) => replyTo(patch, review)).join(`\n${'='.repeat(WIDTH)}\n\n`);
}

/** A plain-text mail that quotes each offending line, with the remark under it. */
export function replyTo(patch: PatchReview, review: Review): string {
  const pending = new Set(patch.introduced);
  const remark = (finding: ReviewFinding, place?: string) => remarkOn(finding, review, place);
  const quotations = patch.files.flatMap((file) => quoteFile(file, pending, remark));
  const elsewhere = [...pending].map((finding) => {
    const { file, line } = finding.occurrences[0];
    return remark(finding, `${basename(file)}:${line}`);
  });
  const { headline, detail } = verdictOf(review);
  const paragraphs = [
    [`Subject: Re: ${patch.subject}`, ...(patch.messageId ? [`In-Reply-To: ${patch.messageId}`] : [])].join('\n'),
    ...(quotations.length > 0
      ? [`${patch.author?.replace(/\s*<.*/, '') || 'You'} wrote:\n${quotations.join('\n\n')}`]
      : []),
    ...elsewhere,
    ...patch.problems.map((problem) => wrap(problemText(problem))),
    wrap(`Prudent's review${review.patches.length > 1 ? ' of the series' : ''}: ${headline}. ${detail}`),
  ];
  return `${withoutControls(paragraphs.join('\n\n'))}\n`;
}

/** Takes from `pending` the findings that it answers. */
function quoteFile(
  file: ReviewedFile,
  pending: Set<ReviewFinding>,
  remark: (finding: ReviewFinding) => string,
): string[] {
  const placeOf = ({ occurrences: [first] }: ReviewFinding) => first.cause ?? first;
  const own = [...pending].filter((finding) => placeOf(finding).file === file.path);
  const byLine = groupBy(own, (finding) => placeOf(finding).line);
  const takeAt = ({ newLine = 0 }: PlacedLine) =>
    byLine.get(newLine)?.filter((finding) => pending.delete(finding)) ?? [];
  const blocks = file.hunks.flatMap((hunk) => quoteHunk(hunk, (line) => takeAt(line).map(remark)));
  return blocks.map((block, index) => (index === 0 ? `> +++ b/${file.path}\n${block}` : block));
}

function quoteHunk({ header, lines }: PlacedHunk, remarksAt: (line: PlacedLine) => string[]): string[] {
  const blocks: string[] = [];
  let quotedUpTo = 0;
  lines.forEach((line, index) => {
    const remarks = remarksAt(line);
    if (remarks.length === 0) return;
    const from = index - quotedUpTo <= 2 * LEAD ? quotedUpTo : index - LEAD;
    const quotation = [
      ...(blocks.length === 0 ? [`> ${header}`] : []),
      ...(from > quotedUpTo ? ['[...]'] : []),
      ...lines.slice(from, index + 1).map(({ kind, text }) => `> ${MARKS[kind]}${text}`.trimEnd()),
    ];
    blocks.push(quotation.join('\n'), ...remarks);
    quotedUpTo = index + 1;
  });
  return blocks;
}

function remarkOn(finding: ReviewFinding, { midway, hasTree }: Review, place?: string): string {
  const { severity, rule, message, hint } = finding.occurrences[0];
  const boards = hasTree ? boardsOf(finding) : [];
  const fixedBy = midway.find(
    ({ introducedBy, occurrences: [first] }) => introducedBy === finding.introducedBy && first.message === message,
  )?.fixedBy;
  const sentences = [
    `${severity === 'note' ? 'Nit' : severity === 'error' ? 'Error' : 'Warning'}${place ? ` at ${place}` : ''}: ${messageAtCause(finding.occurrences[0])} [${rule}].`,
    hint,
    boards.length > 0 && `Seen on ${shortBoardList(boards)}.`,
    fixedBy && `Patch ${fixedBy} fixes this, but a bisection can stop in between.`,
  ];
  return wrap(sentences.filter(Boolean).join(' '));
}

function wrap(paragraph: string): string {
  const lines: string[] = [];
  for (const word of paragraph.split(/\s+/)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.join('\n');
}
