import { checkBinding, type BindingReport } from '../analysis/binding-check';
import type { Session } from '../analysis/session';
import { SourceFile } from '../source/source-file';
import { readInput, type Input } from './disk';
import type { Settings } from './options';

/** `prudent check FILE.yaml`. */
export async function checkBindingInput(
  session: Session,
  { path, content }: Input,
  { options }: Settings,
): Promise<BindingReport> {
  const file = new SourceFile(path, content ?? (await readInput(path)));
  return checkBinding(file, session.files, session.bindings, options);
}
