import { queries } from '../../engine/queries';
import { addFile } from '../../workspace/actions';

export const worker = queries('bindings');

export async function draftBinding(node: string): Promise<void> {
  const draft = await worker.draft(node);
  if (draft) addFile(draft.path, draft.text);
}
