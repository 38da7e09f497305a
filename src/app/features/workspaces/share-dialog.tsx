import { Copy } from 'lucide-react';
import { counted } from '../../../source/words';
import { closeDialog, NameDialog, openDialog } from '../../base/dialogs';
import { copyText, messageOf } from '../../base/notices';
import { Button, Callout, Dialog, Input } from '../../base/ui';
import { openShareLink } from '../../workspace/storage/restore';
import { selfContained } from '../../workspace/storage/self-contained';
import { shareFragment } from '../../workspace/storage/share-link';

/** Mail and chat programs begin to cut links at about this length. */
const LONG_LINK = 8000;

export async function shareWorkspace(): Promise<void> {
  const seed = await selfContained();
  const link = new URL(await shareFragment(seed), location.href).href;
  const description = `The link itself holds ${counted(Object.keys(seed.files).length, 'file')}, as they are now. Nothing is uploaded, and it opens as a new workspace.`;
  openDialog(
    <Dialog title="Share this workspace" description={description} onClose={closeDialog}>
      <div className="row">
        <Input
          className="grow mono"
          aria-label="Share link"
          readOnly
          value={link}
          onFocus={(event) => event.target.select()}
        />
        <Button variant="primary" icon={Copy} onClick={() => copyText(link, 'Link copied.')}>
          Copy link
        </Button>
      </div>
      {['127.0.0.1', 'localhost'].includes(location.hostname) && (
        <Callout tone="note">
          The link points at this computer. Others can paste it into their own Prudent, under Open → Share link.
        </Callout>
      )}
      {link.length > LONG_LINK && (
        <Callout tone="warning">
          It is {Math.round(link.length / 1000)} kB long, and some programs cut long links. A zip is safer.
        </Callout>
      )}
    </Dialog>,
  );
}

export function askForShareLink(): void {
  const open = (link: string) =>
    openShareLink(link).then((opened) => (opened ? undefined : 'That is not a share link.'), messageOf);
  const hint = 'It opens as a new workspace. The address in it is not visited.';
  openDialog(<NameDialog title="Open a share link" verb="Open" label="Link" initial="" hint={hint} onName={open} />);
}
