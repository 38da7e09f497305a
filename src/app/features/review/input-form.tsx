import { FileText, Upload, X } from 'lucide-react';
import type { ClipboardEvent, DragEvent, KeyboardEvent } from 'react';
import { listOf } from '../../../source/words';
import { askForFiles } from '../../base/file-input';
import { attempt } from '../../base/notices';
import { Button, Callout, IconButton, TextArea } from '../../base/ui';
import { useStore } from '../../workspace/store';
import type { Draft } from './draft-store';
// eslint-disable-next-line boundaries/no-unknown-dependencies -- The linter cannot resolve a name with Vite's query.
import sample from './sample.mbox?raw';
import { changeDraft, readableKernel, reviewFiles } from './state';
import { TreeChoice } from './tree-choice';

/** A folder is left to the page, which opens it as a tree. */
function onDrop(event: DragEvent): void {
  const { files, items } = event.dataTransfer;
  if (files.length === 0 || [...items].some((item) => item.webkitGetAsEntry()?.isDirectory)) return;
  event.preventDefault();
  attempt(() => reviewFiles([...files]));
}

export function InputForm({ draft: { text, files }, failure }: { draft: Draft; failure?: string }) {
  const hasTree = useStore(readableKernel) !== undefined;
  const isEmpty = files.length === 0 && text.trim() === '';
  const submit = () => changeDraft({ submitted: true });

  /** A whole patch pasted into the empty box needs no click. */
  function onPaste(event: ClipboardEvent) {
    const pasted = event.clipboardData.getData('text/plain');
    if (text !== '' || !/@@ -\d|^Content-Transfer-Encoding:/im.test(pasted)) return;
    event.preventDefault();
    changeDraft({ text: pasted, files: [], submitted: true });
  }
  const onKeyDown = ({ key, ctrlKey, metaKey }: KeyboardEvent) =>
    key === 'Enter' && (ctrlKey || metaKey) && !isEmpty && submit();

  return (
    <div className="review-form stack" onDrop={onDrop}>
      <header>
        <h1>Review a patch</h1>
        <p className="muted">
          See what it changes in the hardware, and which boards it breaks. Nothing leaves this machine.
        </p>
      </header>
      {failure && (
        <div role="alert">
          <Callout tone="error">{failure}.</Callout>
        </div>
      )}
      {files.length > 0 ? (
        <div className="card row">
          <FileText />
          <span className="grow">{listOf(files.map(({ name }) => name))}</span>
          <IconButton small icon={X} label="Remove the files" onClick={() => changeDraft({ files: [] })} />
        </div>
      ) : (
        <TextArea
          aria-label="Patch or mail"
          placeholder="Paste a diff, a mail, a whole thread, a quoted reply or an archive’s page. Or drop files here."
          wrap="off"
          autoFocus
          value={text}
          onChange={(event) => changeDraft({ text: event.target.value })}
          onPaste={onPaste}
          onKeyDown={onKeyDown}
        />
      )}
      <div className="row">
        <Button variant="primary" disabled={isEmpty} aria-keyshortcuts="Control+Enter" onClick={submit}>
          Review
        </Button>
        <Button icon={Upload} onClick={() => attempt(async () => reviewFiles(await askForFiles({ multiple: true })))}>
          Choose files
        </Button>
        {isEmpty && (
          <Button variant="ghost" onClick={() => changeDraft({ text: sample, submitted: true })}>
            Try a sample series
          </Button>
        )}
      </div>
      <div className="card row review-tree">
        <p className="grow muted">
          {hasTree
            ? 'The series is applied in memory, and every board that it reaches is checked before and after each patch.'
            : 'Without a kernel tree, only new files and the lines that the hunks show are checked. With one, every board that the patch reaches is.'}
        </p>
        <TreeChoice />
      </div>
    </div>
  );
}
