import { proxy, wrap, type Remote } from 'comlink';
import type { PageServices } from './protocol';
import type { WorkerApi } from './worker';

const PATIENCE_SECONDS = 10;

export class WorkerStopped extends Error {}

/** A worker that is ended when it crashes, or stays silent for too long while an answer is due. */
export class WatchedWorker {
  readonly #worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  readonly #remote = wrap<WorkerApi>(this.#worker);
  readonly #waiting = new Set<(error: WorkerStopped) => void>();
  readonly #timer = setInterval(() => this.#tick(), 1000);
  // Ticks are counted, not time, so that a laptop's sleep is no hang. Nor is the download, before the first message.
  #silentTicks = -Infinity;

  constructor(
    services: PageServices,
    private readonly onStop: (error: WorkerStopped) => void,
  ) {
    this.#worker.addEventListener('message', () => (this.#silentTicks = 0));
    this.#worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.#stop(`crashed (${event.message || 'it did not load'})`);
    });
    void this.#remote.connect(proxy(services));
  }

  run<T>(call: (remote: Remote<WorkerApi>) => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#waiting.add(reject);
      call(this.#remote)
        .then(resolve, reject)
        .finally(() => this.#waiting.delete(reject));
    });
  }

  /** Lets the worker call `listener`, and takes each call as a sign of life. */
  callback<Args extends unknown[]>(listener: (...args: Args) => unknown): (...args: Args) => unknown {
    return proxy((...args: Args) => {
      this.#silentTicks = 0;
      return listener(...args);
    });
  }

  #tick(): void {
    if (this.#waiting.size === 0) return;
    if (++this.#silentTicks > PATIENCE_SECONDS) this.#stop(`gave no answer for ${PATIENCE_SECONDS} seconds`);
    else void this.#remote.ping();
  }

  #stop(reason: string): void {
    const error = new WorkerStopped(`The analysis ${reason} and was restarted.`);
    clearInterval(this.#timer);
    this.#worker.terminate();
    this.onStop(error);
    for (const reject of this.#waiting) reject(error);
  }
}
