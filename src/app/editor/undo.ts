import { attempt } from '../base/notices';
import { useStore, type State } from '../workspace/store';

/** Where the edits of forms, drags and fixes go. */
export function ownFile({ workspace: { options } }: State): string {
  return options.overlays?.at(-1) ?? options.board;
}

export function takeUndoStep(step: 'undo' | 'redo', path = ownFile(useStore.getState())): void {
  attempt(async () => (await (await import('./models')).modelFor(path))?.[step]());
}

export function undoByKey(event: KeyboardEvent, path?: string): void {
  const key = (event.ctrlKey || event.metaKey) && !event.altKey ? event.key.toLowerCase() : undefined;
  if (event.defaultPrevented || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  takeUndoStep(key === 'y' || event.shiftKey ? 'redo' : 'undo', path);
}
