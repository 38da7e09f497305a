import { isBuiltIn } from '../../source/built-in-path';
import { listDirectory, readFromFolder } from '../files/folders';
import { isBindingFile } from '../files/kinds';
import { messageOf } from '../state/actions';
import { useStore, type State } from '../state/store';
import { changedPaths } from '../state/workspace';
import type { PageServices, Update } from './protocol';
import { WatchedWorker, WorkerStopped } from './watched-worker';

let worker: WatchedWorker | undefined;
/** The state that the worker last analysed. */
let sent: State | undefined;
let running: Promise<void> | undefined;
let due = false;
let builtInBindingsOnly = false;
/** Set after a stop that the same input would only repeat. */
let halted: WorkerStopped | undefined;

const services: PageServices = {
  read: readFromFolder,
  list: listDirectory,
  bindingProgress(bindingProgress) {
    useStore.setState({ bindingProgress });
    if (!bindingProgress) analyseSoon();
  },
};

/** Analyses the workspace now and after each change to it. */
export function startAnalysis(): void {
  useStore.subscribe((state, before) => {
    if (state.workspace === before.workspace && state.connected === before.connected) return;
    const paths = changedPaths(state.workspace, before.workspace);
    const moved = foldersDiffer(state, before);
    if (moved || paths.some(isBindingFile)) builtInBindingsOnly = false;
    const opened = openBindingsIn(state).join() !== openBindingsIn(before).join();
    if (moved || opened || paths.length > 0 || state.workspace.options !== before.workspace.options) analyseSoon();
  });
  analyseSoon();
}

export function retryAnalysis(): void {
  builtInBindingsOnly = false;
  analyseSoon();
}

export async function callWorker(feature: string, name: string, args: readonly unknown[]): Promise<unknown> {
  while (running) await running;
  if (halted) throw halted;
  if (!sent) await send();
  const current = liveWorker();
  const passed = args.map((arg) => (typeof arg === 'function' ? current.callback(arg as () => unknown) : arg));
  return current.run((remote) => remote.call(feature, name, ...passed));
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
    const mayBeBindings = !builtInBindingsOnly && (folders.length > 0 || [...files.keys()].some(isBindingFile));
    if (mayBeBindings) builtInBindingsOnly = due = true;
    else if (!due) halted = error;
    trouble = mayBeBindings
      ? `${error.message} A binding's pattern can cause that, so only the built-in bindings apply until a binding changes.`
      : `${error.message} Your text is intact, and is checked again at the next edit.`;
  }
  useStore.setState({ trouble });
}

function send() {
  const state = useStore.getState();
  const update = updateFor(state, sent);
  sent = state;
  const loads = update.folders?.some(({ connected }) => connected);
  if (update.folders) useStore.setState({ bindingProgress: loads ? { done: 0, total: 0 } : undefined });
  return liveWorker().run((remote) => remote.analyse(update));
}

function liveWorker(): WatchedWorker {
  return (worker ??= new WatchedWorker(services, () => {
    worker = sent = undefined;
    useStore.setState({ bindingProgress: undefined });
  }));
}

function updateFor(state: State, before: State | undefined): Update {
  const { files, folders, options } = state.workspace;
  const always = { options, openBindings: openBindingsIn(state), builtInBindingsOnly };
  if (!before || foldersDiffer(state, before)) {
    const mounts = folders.map((link) => ({ ...link, connected: state.connected.includes(link.name) }));
    return { ...always, folders: mounts, files };
  }
  const changed = changedPaths(state.workspace, before.workspace).map((path) => [path, files.get(path)] as const);
  return { ...always, files: new Map(changed) };
}

function foldersDiffer({ workspace, connected }: State, before: State): boolean {
  const { id, folders } = before.workspace;
  return workspace.id !== id || workspace.folders !== folders || connected !== before.connected;
}

function openBindingsIn({ workspace }: State): string[] {
  return workspace.openFiles.filter((path) => isBindingFile(path) && !isBuiltIn(path));
}
