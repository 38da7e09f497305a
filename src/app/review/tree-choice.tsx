import { FolderOpen, FolderTree } from 'lucide-react';
import { chooseExtraFolder, reconnect } from '../files/open-folder';
import { attempt } from '../state/actions';
import { useStore } from '../state/store';
import { Badge, Button } from '../ui';
import { readableKernel } from './state';

/** Names the kernel tree that patches apply to, or asks for one. */
export function TreeChoice() {
  const readable = useStore(readableKernel);
  const link = useStore(({ workspace }) => workspace.folders.find(({ role }) => role === 'kernel'));
  if (readable) {
    return (
      <Badge>
        <FolderTree /> Against {readable}
      </Badge>
    );
  }
  return (
    <Button small icon={FolderOpen} onClick={() => attempt(() => (link ? reconnect(link) : chooseExtraFolder()))}>
      {link ? `Reconnect ${link.name}` : 'Open a kernel tree'}
    </Button>
  );
}
