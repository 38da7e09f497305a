import { basename } from 'pathe';
import { isBuiltIn } from '../../../source/built-in-path';
import { Button, Callout } from '../../base/ui';
import { chooseBoard, toggleOverlay } from '../../workbench/files/file-actions';
import { isOverlayFile, isTreeFile } from '../../workspace/kinds';
import { useStore, type State } from '../../workspace/store';

function unusedFile({ workspace: { activeFile: path, options }, result }: State): string | undefined {
  if (path === undefined || !isTreeFile(path) || isBuiltIn(path)) return undefined;
  if (path === options.board || options.overlays?.includes(path)) return undefined;
  return options.board && (!result || result.sources.includes(path)) ? undefined : path;
}

/** A file that the board does not read has no underlines, which must not pass for a clean bill. */
export function UnusedFileNote() {
  const path = useStore(unusedFile);
  const board = useStore((state) => state.workspace.options.board);
  if (path === undefined) return null;
  const asOverlay = board && isOverlayFile(path);
  const action = (
    <Button small onClick={() => (asOverlay ? toggleOverlay : chooseBoard)(path)}>
      {asOverlay ? 'Apply as overlay' : 'Check this file'}
    </Button>
  );
  return (
    <Callout tone="note" actions={action}>
      Not checked{board && `: ${basename(board)} does not use it`}.
    </Callout>
  );
}
