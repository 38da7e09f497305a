import { code, codeBlock, plain } from '../../language/markdown';
import type { PatchReview, Review, ReviewFinding } from '../result';
import {
  boardList,
  boardsOf,
  historyOf,
  otherPlaces,
  withoutControls,
  problemText,
  shortBoardList,
  STATUS_TEXTS,
  verdictOf,
} from './wording';

/** For a comment on a pull request. */
export function reviewAsMarkdown(review: Review): string {
  const { headline, detail } = verdictOf(review);
  const findings = (title: string, list: readonly ReviewFinding[]) =>
    list.length > 0 ? [`### ${title}`, ...list.flatMap((finding) => findingBlocks(finding, review))] : [];
  const blocks = [
    `## ${text(headline)}`,
    review.title && text(review.title),
    text([detail, ...review.remarks].join(' ')),
    ...findings('Introduced', review.introduced),
    ...findings('Only midway', review.midway),
    ...findings('Fixed', review.fixed),
    ...review.patches.flatMap((patch) => patchBlocks(patch, review)),
  ];
  return `${withoutControls(blocks.filter(Boolean).join('\n\n'))}\n`;
}

/** Forges link addresses, mentions and issue numbers even when they are escaped, but not in code. */
function text(words: string): string {
  return words
    .split(/(?<!\S)(\S*(?:[@#]\w|:\/\/|www\.)\S*)/)
    .map((piece, index) => (index % 2 ? code(piece) : plain(piece).replace(/\\([,;'"/%?()]|(?<=\w\\)[-.:])/g, '$1')))
    .join('');
}

function bullets(items: readonly string[]): string {
  return items.map((item) => `- ${item}`).join('\n');
}

function findingBlocks(finding: ReviewFinding, review: Review): (string | undefined)[] {
  const { severity, rule, message, hint, file, line, excerpt, related } = finding.occurrences[0];
  const boards = boardsOf(finding);
  const history = historyOf(finding, review);
  return [
    `**${severity}** ${code(rule)}: ${text(message)}`,
    excerpt.trim() && codeBlock(excerpt.trim()),
    hint && text(hint),
    bullets([
      `At ${code(`${file}:${line}`)}`,
      ...related.map((place) => `${code(`${place.file}:${place.line}`)}: ${text(place.message)}`),
      ...otherPlaces(finding).map((place) => `Also at ${code(`${place.file}:${place.line}`)}: ${text(place.message)}`),
      ...(boards.length > 0 && review.hasTree ? [`On ${text(boardList(boards))}`] : []),
      ...(history ? [history] : []),
    ]),
  ];
}

function patchBlocks(patch: PatchReview, { hasTree }: Review): string[] {
  const titled = (title: string, items: readonly string[]) => (items.length > 0 ? [title, bullets(items)] : []);
  return [
    `### ${text(patch.subject)}`,
    text([`Status: ${STATUS_TEXTS[patch.status]}.`, ...patch.remarks].join(' ')),
    bullets(patch.problems.map((problem) => text(problemText(problem)))),
    ...titled(
      'In the hardware:',
      patch.hardware.map((change) =>
        text(hasTree ? `${change.text}, on ${shortBoardList(change.boards)}` : change.text),
      ),
    ),
    ...titled(
      'Not checked:',
      patch.unchecked.map(({ file, reason }) => `${code(file)}: ${text(reason)}`),
    ),
  ];
}
