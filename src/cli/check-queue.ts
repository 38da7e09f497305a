import { isBindingPath } from '../analysis/binding-sources';
import type { Session } from '../analysis/session';
import type { Input } from './disk';
import type { Settings } from './options';
import { reported, type Reported } from './reports/reported';
import { analyseInput } from './session';

/** Files that several threads check together. Each takes the next by counting up the shared `taken`. */
export interface CheckQueue {
  readonly inputs: readonly Input[];
  readonly settings: Settings;
  readonly taken: Int32Array;
}

export interface Checked {
  readonly index: number;
  readonly findings: Reported[];
}

export async function drain(
  { inputs, settings, taken }: CheckQueue,
  session: Session,
  done: (checked: Checked) => void,
): Promise<void> {
  for (;;) {
    const index = Atomics.add(taken, 0, 1);
    const input = inputs[index];
    if (!input) return;
    const check = isBindingPath(input.path) ? (await import('./binding-input')).checkBindingInput : analyseInput;
    const { findings, sources } = await check(session, input, settings);
    done({ index, findings: reported(findings, input.path, sources) });
    session.files.forget(input.path);
  }
}
