import { BUILT_IN_ROOT, isBuiltIn } from '../../../source/built-in-path';
import { notify } from '../../base/notices';
import { queries } from '../../engine/queries';
import { addFile, openFile } from '../../workspace/actions';
import { useStore } from '../../workspace/store';

const COPIES = 'own-bindings';

/** A built-in binding is edited as a copy in the workspace, which replaces it by having the same `$id`. */
export async function editBinding(path: string): Promise<void> {
  if (!isBuiltIn(path)) return openFile(path);
  const copy = path.replace(`${BUILT_IN_ROOT}/schemas`, COPIES);
  // While a copy is broken, the built-in binding is in force again.
  if (useStore.getState().workspace.files.has(copy)) return openFile(copy);
  const text = await queries('files').text(path);
  if (text === undefined) return;
  addFile(copy, text);
  notify('note', 'This copy replaces the built-in binding in this workspace. Delete it to go back.');
}
