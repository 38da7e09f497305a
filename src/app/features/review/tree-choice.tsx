import { FolderOpen, FolderTree } from 'lucide-react';
import { attempt } from '../../base/notices';
import { Badge, Button } from '../../base/ui';
import { chooseExtraFolder, reconnect } from '../../workbench/files/open-folder';
import { useStore } from '../../workspace/store';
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
