import type { Fix } from '../../../source/finding';
import { closeDialog, openDialog } from '../../base/dialogs';
import { copyText } from '../../base/notices';
import { Button, Dialog } from '../../base/ui';
import { applyFix } from './apply';

function SnippetDialog({ title, text, changed }: NonNullable<Fix['snippet']> & { changed: boolean }) {
  const footer = (
    <>
      <Button onClick={closeDialog}>Done</Button>
      <Button variant="primary" onClick={() => copyText(text)}>
        Copy
      </Button>
    </>
  );
  const description = `${changed ? 'The tree is changed. ' : ''}This belongs outside the tree, so it is yours to add.`;
  return (
    <Dialog wide title={title} description={description} footer={footer} onClose={closeDialog}>
      <pre className="code-block">{text}</pre>
    </Dialog>
  );
}

/** The finding goes away with the edit, so any text that the user still needs is shown on its own. */
export async function makeFix(fix: Fix): Promise<void> {
  const changed = fix.changes.length > 0;
  if (changed && !(await applyFix(fix))) return;
  if (fix.snippet) openDialog(<SnippetDialog {...fix.snippet} changed={changed} />);
}
