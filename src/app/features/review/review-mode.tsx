import { ClipboardCopy, Pencil, Plus } from 'lucide-react';
import { reviewAsMarkdown, reviewAsReplies } from '../../../analysis/review-reports';
import type { Progress, Review } from '../../../review/result';
import { copyText } from '../../base/notices';
import { Split } from '../../base/split';
import { Button, ProgressBar } from '../../base/ui';
import { Answer } from './answer';
import { EMPTY_DRAFT } from './draft-store';
import { InputForm } from './input-form';
import { OptionsInForce } from './options-in-force';
import { PatchViews } from './patch-views';
import './review.css';
import { changeDraft, useReview } from './state';
import { TreeChoice } from './tree-choice';

export default function ReviewMode() {
  const { draft, review, progress, failure } = useReview();
  if (!draft) return null;
  if (progress) return <Working progress={progress} />;
  if (!review) return <InputForm draft={draft} failure={failure} />;
  return (
    <div className="fill">
      <Toolbar review={review} />
      <div className="fill">
        <Split id="review" label="Width of the answer" size="36%" minSizes={[300, 300]}>
          <Answer review={review} />
          <PatchViews review={review} />
        </Split>
      </div>
    </div>
  );
}

function Working({ progress: { task, done, total } }: { progress: Progress }) {
  return (
    <div className="review-working stack">
      <h2>Reviewing</h2>
      <ProgressBar label="Review" done={done} total={total} />
      <div className="row muted">
        <span className="grow truncate">{task}</span>
        {total > 0 && `${done} of ${total}`}
      </div>
      <Button onClick={() => changeDraft({ submitted: false })}>Cancel</Button>
    </div>
  );
}

function Toolbar({ review }: { review: Review }) {
  const { title, patches } = review;
  return (
    <div className="toolbar review-toolbar">
      <h1 className="grow truncate">
        {title ?? (patches.length > 1 ? `A series of ${patches.length} patches` : patches[0]?.subject)}
      </h1>
      <OptionsInForce />
      <TreeChoice />
      <Button small variant="ghost" icon={Pencil} onClick={() => changeDraft({ submitted: false })}>
        Edit input
      </Button>
      <Button small variant="ghost" icon={Plus} onClick={() => changeDraft(EMPTY_DRAFT)}>
        New review
      </Button>
      <Button small onClick={() => copyText(reviewAsMarkdown(review), 'Copied as Markdown.')}>
        Copy as Markdown
      </Button>
      <Button
        small
        variant="primary"
        icon={ClipboardCopy}
        onClick={() => copyText(reviewAsReplies(review), 'Copied the reply.')}
      >
        Copy as reply
      </Button>
    </div>
  );
}
