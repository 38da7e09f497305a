import { isBindingPath } from '../analysis/binding-paths';
import { checkBindingInput } from './binding-input';
import type { Input } from './disk';
import type { Settings } from './options';
import { reported, type Reported } from './reports/reported';
import { analyseInput, openSession } from './session';
import { shareOut } from './threads';

/** A thread must warm up and compile its own bindings, which pays only over this many boards. */
const BOARDS_PER_THREAD = 12;

export async function checkerFor(settings: Settings): Promise<(input: Input) => Promise<Reported[]>> {
  const session = await openSession(settings);
  return async (input) => {
    const check = isBindingPath(input.path) ? checkBindingInput : analyseInput;
    const { findings, sources } = await check(session, input, settings);
    return reported(findings, input.path, sources);
  };
}

/** The findings of all inputs, in their order. */
export async function checkAll(items: readonly Input[], shared: Settings): Promise<Reported[]> {
  // Made before the workers start, so that they find the bindings' cache filled.
  const check = await checkerFor(shared);
  return (await shareOut({ job: 'check', items, shared, itemsPerThread: BOARDS_PER_THREAD }, check)).flat();
}
