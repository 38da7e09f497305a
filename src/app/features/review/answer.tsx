import { basename } from 'pathe';
import { problemText, shortBoardList, STATUS_TEXTS, verdictOf } from '../../../analysis/review-reports';
import type { PatchReview, Review, ReviewFinding } from '../../../review/result';
import { groupBy } from '../../../source/group-by';
import { counted } from '../../../source/words';
import { Badge, Callout, Section, ToneIcon } from '../../base/ui';
import { FindingCard } from './finding-card';
import { setFocus, useReview } from './state';

const TONES = {
  clean: 'success',
  warnings: 'warning',
  midway: 'warning',
  errors: 'error',
  incomplete: 'error',
} as const;
const MOST_FINDINGS = 300;

export function Answer({ review }: { review: Review }) {
  const { kind, headline, detail } = verdictOf(review);
  return (
    <section className="scroll stack padded review-answer" aria-label="Answer">
      <div className="review-verdict" data-tone={TONES[kind]} role="status">
        <ToneIcon tone={TONES[kind]} />
        <div>
          <h2>{headline}</h2>
          <p>{detail}</p>
        </div>
      </div>
      {review.remarks.length > 0 && <Callout tone="note">{review.remarks.join(' ')}</Callout>}
      {review.patches
        .flatMap(({ problems }) => problems)
        .map((problem, index) => (
          <Callout key={index} tone="error">
            {problemText(problem)}
          </Callout>
        ))}
      <Findings title="Introduced" findings={review.introduced} review={review} />
      <Findings title="Only midway" findings={review.midway} review={review} />
      <Findings title="Fixed" findings={review.fixed} review={review} />
      <Section title={review.patches.length > 1 ? 'Patch by patch' : 'The patch'}>
        {review.patches.map((patch, index) => (
          <PatchCard key={index} patch={patch} index={index} hasTree={review.hasTree} />
        ))}
      </Section>
      {review.boards.length > 0 && (
        <details className="review-more">
          <summary>{counted(review.boards.length, 'build')} checked</summary>
          <ul>
            {review.boards.map((board, index) => (
              <li key={index}>{board}</li>
            ))}
          </ul>
        </details>
      )}
    </section>
  );
}

function Findings({ title, findings, review }: { title: string; findings: readonly ReviewFinding[]; review: Review }) {
  if (findings.length === 0) return null;
  return (
    <Section title={title}>
      <ul className="review-findings" aria-label={title}>
        {findings.slice(0, MOST_FINDINGS).map((finding, index) => (
          <FindingCard key={index} finding={finding} review={review} />
        ))}
      </ul>
      {findings.length > MOST_FINDINGS && (
        <p className="muted">{findings.length - MOST_FINDINGS} more are in the copied forms.</p>
      )}
    </Section>
  );
}

function PatchCard({ patch, index, hasTree }: { patch: PatchReview; index: number; hasTree: boolean }) {
  const isShown = useReview(({ focus }) => focus.patch === index);
  const byBoards = groupBy(patch.hardware, ({ boards }) => (hasTree ? `On ${shortBoardList(boards)}` : ''));
  const turnTo = (view: 'diff' | 'diagram') => setFocus({ view, patch: index, file: undefined, line: undefined });
  return (
    <article className="review-patch" data-shown={isShown}>
      <button type="button" className="review-title" aria-current={isShown} onClick={() => turnTo('diff')}>
        {patch.subject}
      </button>
      {patch.status !== 'applied' && patch.status !== 'no-tree' && (
        <Badge tone={patch.status === 'does-not-apply' ? 'error' : undefined}>{STATUS_TEXTS[patch.status]}</Badge>
      )}
      {patch.remarks.length > 0 && <p className="muted">{patch.remarks.join(' ')}</p>}
      {[...byBoards].map(([boards, changes]) => (
        <div key={boards}>
          <ul aria-label="Changes in the hardware">
            {changes.map(({ text }) => (
              <li key={text}>{text}</li>
            ))}
          </ul>
          {boards && <p className="muted">{boards}</p>}
        </div>
      ))}
      {patch.pictures.length > 0 && (
        <button type="button" className="link" onClick={() => turnTo('diagram')}>
          Show in the diagram
        </button>
      )}
      {patch.unchecked.length > 0 && (
        <details className="review-more" open={!hasTree && isShown}>
          <summary>Not checked ({patch.unchecked.length})</summary>
          <ul>
            {patch.unchecked.map(({ file, reason }, at) => (
              <li key={at} title={file}>
                {basename(file)}: {reason}
              </li>
            ))}
          </ul>
        </details>
      )}
    </article>
  );
}
