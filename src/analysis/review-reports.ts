// The ways to tell a finished review. They need none of the analysis, so the page's main thread may load them.
export { LIMITS as REVIEW_LIMITS } from '../review/limits';
export { reviewAsMarkdown } from '../review/report/markdown';
export { replyTo, reviewAsReplies } from '../review/report/reply';
export {
  boardList,
  boardsOf,
  historyOf,
  messageAtCause,
  otherPlaces,
  problemText,
  shortBoardList,
  STATUS_TEXTS,
  verdictOf,
} from '../review/report/wording';
