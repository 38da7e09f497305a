import { isBindingPath } from '../../analysis/binding-paths';
import type { Answerer } from '../../analysis/workspace/asking';
import type { Result } from '../../analysis/workspace/result';
import type { Progress } from '../../analysis/workspace/service';
import type { Topic } from '../../analysis/workspace/topics';
import { takingTurns } from '../../source/turns';
import { messageOf, notify } from '../base/notices';
import { listDirectory, readFromFolder } from '../workspace/folders/connections';
import { useStore, type State } from '../workspace/store';
import { isBusy, phaseAfter, type Phase, type PhaseEvent } from './phases';
import { changeBetween, updateFor } from './update';
import { WatchedWorker, WorkerStopped } from './watched-worker';

/** A worker and what it holds, which is lost with it. */
interface Link {
  readonly worker: WatchedWorker;
  /** The state that it last analysed. */
  sent?: State;
  /** The loading of the present folders' bindings, once it has begun. */
  loading?: Promise<void>;
}

/** Keeps the store's result that of its workspace, and replaces a worker that stops. */
class Engine implements Answerer {
  #phase: Phase = 'idle';
  #link?: Link;
  #builtInBindingsOnly = false;
  /** Queries wait their turn, so that they reach the worker in order. The first of them is woken by each change of phase. */
  readonly #inTurn = takingTurns();
  #wake?: () => void;

  /** Lets the worker's script load while the workspace is still being restored. */
  warmUp(): void {
    this.#liveLink();
  }

  /** Analyses the workspace now and after each change to it. */
  start(): void {
    useStore.subscribe((state, before) => {
      const change = changeBetween(state, before);
      if (change === 'bindings') this.retry();
      else if (change) this.#on('change');
    });
    this.#on('change');
  }

  /** Analyses again, with every binding. */
  retry(): void {
    this.#builtInBindingsOnly = false;
    this.#on('change');
  }

  async ask(topic: Topic, name: string, args: readonly unknown[]): Promise<unknown> {
    await this.#inTurn(() => this.#catchUp());
    const { worker } = this.#liveLink();
    const passed = args.map((arg) => (typeof arg === 'function' ? worker.callback(arg as () => unknown) : arg));
    return worker
      .run((remote) => remote.ask(topic, name, ...passed))
      .catch((error: unknown) => {
        // It is not analysed again here, since a view would then repeat the query that hung.
        if (error instanceof WorkerStopped)
          useStore.setState(({ trouble }) => ({ trouble: trouble ?? `${error.message} Your text is intact.` }));
        throw error;
      });
  }

  /** Resolves once a worker has analysed the present text. */
  async #catchUp(): Promise<void> {
    while (isBusy(this.#phase)) await new Promise<void>((resolve) => (this.#wake = resolve));
    if (this.#phase === 'halted') throw new WorkerStopped(useStore.getState().trouble);
    if (!this.#link?.sent) await this.#send();
  }

  #on(event: PhaseEvent): void {
    const before = this.#phase;
    this.#phase = phaseAfter(before, event);
    if (this.#phase === before) return;
    if (this.#phase === 'due') queueMicrotask(() => void this.#analyse());
    this.#wake?.();
    if (event === 'change') useStore.setState({ stale: true });
  }

  async #analyse(): Promise<void> {
    this.#on('start');
    try {
      const result = await this.#send();
      this.#on('end');
      if (this.#phase !== 'idle') return;
      useStore.setState({ result, stale: false, ...(this.#builtInBindingsOnly ? {} : { trouble: undefined }) });
    } catch (error) {
      if (error instanceof WorkerStopped) return this.#recover(error);
      this.#on('end');
      useStore.setState({ trouble: `The analysis failed: ${messageOf(error)}. Your text is intact.` });
    }
  }

  #recover({ message }: WorkerStopped): void {
    const { files, folders } = useStore.getState().workspace;
    const mayBeBindings = !this.#builtInBindingsOnly && (folders.length > 0 || [...files.keys()].some(isBindingPath));
    if (mayBeBindings) {
      this.#builtInBindingsOnly = true;
      this.#on('change');
    }
    this.#on('stop');
    useStore.setState({
      trouble: mayBeBindings
        ? `${message} A binding's pattern can cause that, so only the built-in bindings apply until a binding changes.`
        : `${message} Your text is intact, and is checked again at the next edit.`,
    });
  }

  async #send(): Promise<Result | undefined> {
    const link = this.#liveLink();
    const state = useStore.getState();
    const update = updateFor(state, link.sent, this.#builtInBindingsOnly);
    link.sent = state;
    if (update.folders) forgetLoading(link);
    const result = await link.worker.run((remote) => remote.analyse(update));
    // The board's own files come first, so that its picture does not wait behind the bindings.
    if (!update.builtInBindingsOnly && state.connected.length > 0) link.loading ??= this.#loadBindings(link);
    return result;
  }

  #loadBindings(link: Link): Promise<void> {
    // Progress travels on a port of its own, so a report may arrive after the end.
    const isWanted = () => link.loading === load && useStore.getState().bindingProgress !== undefined;
    const onProgress = (bindingProgress: Progress) => isWanted() && useStore.setState({ bindingProgress });
    const finish = () => {
      if (link.loading !== load) return;
      this.#on('change');
      useStore.setState({ bindingProgress: undefined });
    };
    const fail = (error: unknown) => {
      // An analysis that was under way recovers by itself.
      if (error instanceof WorkerStopped && !isBusy(this.#phase)) {
        this.#recover(error);
        this.#on('change');
      } else if (link.loading === load) {
        useStore.setState({ bindingProgress: undefined });
        notify('error', `The folders’ bindings could not be loaded: ${messageOf(error)}`);
      }
    };
    const load: Promise<void> = link.worker
      .run((remote) => remote.loadBindings(link.worker.callback(onProgress)))
      .then(finish, fail);
    useStore.setState({ bindingProgress: { done: 0, total: 0 } });
    return load;
  }

  #liveLink(): Link {
    if (this.#link) return this.#link;
    const link: Link = {
      worker: new WatchedWorker({ read: readFromFolder, list: listDirectory }, () => {
        this.#link = undefined;
        forgetLoading(link);
      }),
    };
    return (this.#link = link);
  }
}

function forgetLoading(link: Link): void {
  link.loading = undefined;
  useStore.setState({ bindingProgress: undefined });
}

export const engine = new Engine();
