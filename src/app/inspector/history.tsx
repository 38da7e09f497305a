import { Redo2, Undo2 } from 'lucide-react';
import { useEffect, useState, type KeyboardEvent } from 'react';
import { modelFor } from '../editor/models';
import type { monaco } from '../editor/monaco';
import { shortcut } from '../frame/keys';
import { attempt } from '../state/actions';
import { useStore, type State } from '../state/store';
import { IconButton } from '../ui';

type Step = 'undo' | 'redo';

/** Where the inspector's edits go. */
function ownFile({ workspace: { options } }: State): string {
  return options.overlays?.at(-1) ?? options.board;
}

function take(step: Step): void {
  attempt(async () => (await modelFor(ownFile(useStore.getState())))?.[step]());
}

export function undoByKey(event: KeyboardEvent): void {
  const key = (event.ctrlKey || event.metaKey) && !event.altKey ? event.key.toLowerCase() : undefined;
  if (key !== 'z' && key !== 'y') return;
  event.preventDefault();
  take(key === 'y' || event.shiftKey ? 'redo' : 'undo');
}

export function HistoryButtons() {
  const file = useStore(ownFile);
  const result = useStore((state) => state.result);
  const [possible, setPossible] = useState({ undo: false, redo: false });
  useEffect(() => {
    const note = (model?: monaco.editor.ITextModel) =>
      setPossible({ undo: !!model?.canUndo(), redo: !!model?.canRedo() });
    attempt(() => modelFor(file).then(note));
  }, [file, result]);
  return (
    <>
      <IconButton
        small
        icon={Undo2}
        label="Undo"
        title={`Undo (${shortcut('Z')})`}
        aria-disabled={!possible.undo}
        onClick={() => take('undo')}
      />
      <IconButton
        small
        icon={Redo2}
        label="Redo"
        title={`Redo (${shortcut('Y')})`}
        aria-disabled={!possible.redo}
        onClick={() => take('redo')}
      />
    </>
  );
}
