import { ClipboardCopy, Cpu, FileDiff } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { replyTo, shortBoardList } from '../../../analysis/review-reports';
import type { PatchReview, Review } from '../../../review/result';
import { copyText } from '../../base/notices';
import { Badge, Button, EmptyState, Select, Tabs } from '../../base/ui';
import { DiagramCanvas } from '../../workbench/diagram/diagram-canvas';
import { setFocus, useReview, type Focus } from './state';

const DiffEditor = lazy(() => import('./diff-editor'));

const TABS = [
  { id: 'diff', title: 'Diff' },
  { id: 'diagram', title: 'Diagram' },
  { id: 'reply', title: 'Reply' },
];

export function PatchViews({ review }: { review: Review }) {
  const focus = useReview((state) => state.focus);
  const patch = review.patches[focus.patch];
  if (!patch) return null;
  const picker = review.patches.length > 1 && (
    <Select
      aria-label="Patch"
      className="review-picker"
      value={String(focus.patch)}
      options={review.patches.map(({ subject }, index) => ({ value: String(index), label: subject }))}
      onChange={(index) => setFocus({ patch: Number(index), file: undefined, line: undefined })}
    />
  );
  return (
    <Tabs
      label="Views of the patch"
      tabs={TABS}
      value={focus.view}
      actions={picker}
      onChange={(view) => setFocus({ view: view as Focus['view'] })}
    >
      {focus.view === 'diff' && <DiffView patch={patch} focus={focus} />}
      {focus.view === 'diagram' && <DiagramView key={focus.patch} patch={patch} />}
      {focus.view === 'reply' && <ReplyView text={replyTo(patch, review)} />}
    </Tabs>
  );
}

function DiffView({ patch, focus }: { patch: PatchReview; focus: Focus }) {
  const file = patch.files.find(({ path }) => path === focus.file) ?? patch.files[0];
  if (!file) return <EmptyState icon={FileDiff} title="This patch changes no device-tree file" />;
  return (
    <>
      <div className="toolbar">
        {patch.files.length > 1 ? (
          <Select
            aria-label="File"
            className="grow"
            value={file.path}
            options={patch.files.map(({ path }) => ({ value: path, label: path }))}
            onChange={(path) => setFocus({ file: path, line: undefined })}
          />
        ) : (
          <span className="grow truncate mono">{file.path}</span>
        )}
        {file.kind !== 'modified' && (
          <Badge>{file.path === file.oldPath ? file.kind : `${file.kind} from ${file.oldPath}`}</Badge>
        )}
        {!file.texts && <Badge>hunks only</Badge>}
      </div>
      <Suspense>
        <DiffEditor file={file} findings={patch.introduced} focus={focus} />
      </Suspense>
    </>
  );
}

function DiagramView({ patch: { pictures } }: { patch: PatchReview }) {
  const [chosen, choose] = useState(0);
  const picture = pictures[chosen];
  if (!picture) {
    return (
      <EmptyState icon={Cpu} title="No change in the PRU subsystem">
        In what was checked, this patch moves no core, route, pad or memory.
      </EmptyState>
    );
  }
  return (
    <>
      <div className="toolbar">
        {pictures.length > 1 ? (
          <Select
            aria-label="Board"
            className="grow"
            value={String(chosen)}
            options={pictures.map(({ boards }, index) => ({ value: String(index), label: shortBoardList(boards) }))}
            onChange={(index) => choose(Number(index))}
          />
        ) : (
          <span className="grow truncate">{shortBoardList(picture.boards)}</span>
        )}
      </div>
      <DiagramCanvas
        model={picture.after}
        before={picture.before}
        findings={picture.findings}
        title={picture.boards[0]}
      />
    </>
  );
}

function ReplyView({ text }: { text: string }) {
  return (
    <>
      <div className="toolbar">
        <span className="grow muted">Plain text, ready for the list.</span>
        <Button small icon={ClipboardCopy} onClick={() => copyText(text, 'Copied the reply.')}>
          Copy this reply
        </Button>
      </div>
      <pre className="scroll padded review-reply" tabIndex={0} role="region" aria-label="The reply">
        {text}
      </pre>
    </>
  );
}
