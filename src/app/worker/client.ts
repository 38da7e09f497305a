import { isBindingPath } from '../../analysis/binding-paths';
import type { Result } from '../../analysis/workspace/result';
import type { Progress } from '../../analysis/workspace/service';
import type { Topic } from '../../analysis/workspace/topics';
import { listDirectory, readFromFolder } from '../files/folders';
import { messageOf, notify } from '../state/actions';
import { useStore, type State } from '../state/store';
import type { PageServices } from './protocol';
import { changeBetween, updateFor } from './update';
import { WatchedWorker, WorkerStopped } from './watched-worker';

let worker: WatchedWorker | undefined;
/** The state that the worker last analysed. */
let sent: State | undefined;
let running: Promise<void> | undefined;
/** The loading of the present folders' bindings, once it has begun. */
let loading: Promise<void> | undefined;
let due = false;
let builtInBindingsOnly = false;
/** Set after a stop that the same input would only repeat. */
let halted: WorkerStopped | undefined;

const services: PageServices = { read: readFromFolder, list: listDirectory };

/** Lets the worker's script load while the workspace is still being restored. */
export function startWorker(): void {
  liveWorker();
}

/** Analyses the workspace now and after each change to it. */
export function startAnalysis(): void {
  useStore.subscribe((state, before) => {
    const change = changeBetween(state, before);
    if (change === 'bindings') builtInBindingsOnly = false;
    if (change) analyseSoon();
  });
  analyseSoon();
}

export function retryAnalysis(): void {
  builtInBindingsOnly = false;
  analyseSoon();
}

export async function callWorker(topic: Topic, name: string, args: readonly unknown[]): Promise<unknown> {
  while (running) await running;
  if (halted) throw halted;
  if (!sent) await send();
  const current = liveWorker();
  const passed = args.map((arg) => (typeof arg === 'function' ? current.callback(arg as () => unknown) : arg));
  return current
    .run((remote) => remote.ask(topic, name, ...passed))
    .catch((error: unknown) => {
      // It is not analysed again here, since a view would then repeat the call that hung.
      if (error instanceof WorkerStopped)
        useStore.setState(({ trouble }) => ({ trouble: trouble ?? `${error.message} Your text is intact.` }));
      throw error;
    });
}

function analyseSoon(): void {
  due = true;
  halted = undefined;
  running ??= Promise.resolve().then(analyseUntilCurrent);
  useStore.setState({ stale: true });
}

/** One analysis runs at a time, and its answer is dropped if the text has moved on. */
async function analyseUntilCurrent(): Promise<void> {
  while (due) {
    due = false;
    try {
      const result = await send();
      if (due) continue;
      useStore.setState({ result, stale: false, ...(builtInBindingsOnly ? {} : { trouble: undefined }) });
    } catch (error) {
      recover(error);
    }
  }
  running = undefined;
}

function recover(error: unknown): void {
  const { files, folders } = useStore.getState().workspace;
  let trouble = `The analysis failed: ${messageOf(error)}. Your text is intact.`;
  if (error instanceof WorkerStopped) {
    const mayBeBindings = !builtInBindingsOnly && (folders.length > 0 || [...files.keys()].some(isBindingPath));
    if (mayBeBindings) builtInBindingsOnly = due = true;
    else if (!due) halted = error;
    trouble = mayBeBindings
      ? `${error.message} A binding's pattern can cause that, so only the built-in bindings apply until a binding changes.`
      : `${error.message} Your text is intact, and is checked again at the next edit.`;
  }
  useStore.setState({ trouble });
}

async function send(): Promise<Result | undefined> {
  const state = useStore.getState();
  const update = updateFor(state, sent, builtInBindingsOnly);
  sent = state;
  if (update.folders) forgetLoading();
  const current = liveWorker();
  const result = await current.run((remote) => remote.analyse(update));
  // The board's own files come first, so that its picture does not wait behind the bindings.
  if (!update.builtInBindingsOnly && state.connected.length > 0) loading ??= loadBindings(current);
  return result;
}

function loadBindings(current: WatchedWorker): Promise<void> {
  // Progress travels on a port of its own, so a report may arrive after the end.
  const isWanted = () => loading === load && useStore.getState().bindingProgress !== undefined;
  const onProgress = (bindingProgress: Progress) => isWanted() && useStore.setState({ bindingProgress });
  const finish = () => {
    if (loading !== load) return;
    analyseSoon();
    useStore.setState({ bindingProgress: undefined });
  };
  const fail = (error: unknown) => {
    if (error instanceof WorkerStopped && !running) {
      recover(error);
      analyseSoon();
    } else if (loading === load) {
      useStore.setState({ bindingProgress: undefined });
      notify('error', `The folders’ bindings could not be loaded: ${messageOf(error)}`);
    }
  };
  const load: Promise<void> = current
    .run((remote) => remote.loadBindings(current.callback(onProgress)))
    .then(finish, fail);
  useStore.setState({ bindingProgress: { done: 0, total: 0 } });
  return load;
}

function forgetLoading(): void {
  loading = undefined;
  useStore.setState({ bindingProgress: undefined });
}

function liveWorker(): WatchedWorker {
  return (worker ??= new WatchedWorker(services, () => {
    worker = sent = undefined;
    forgetLoading();
  }));
}
