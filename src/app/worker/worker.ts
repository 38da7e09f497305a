import { expose } from 'comlink';
import type { PageServices, Progress, Update, WorkerContext } from './protocol';
import { WorkspaceSession } from './workspace-session';

type Calls = Readonly<Record<string, (context: WorkerContext, ...args: unknown[]) => unknown>>;

const features = import.meta.glob<Calls>('../*/worker-calls.ts');

let page: PageServices;
let workspace: WorkspaceSession;
let analysing: Promise<unknown> | undefined;

const api = {
  connect(services: PageServices) {
    page = services;
  },
  ping() {},
  analyse(update: Update) {
    if (update.folders) {
      workspace?.close();
      workspace = new WorkspaceSession(page, update.folders);
    }
    const result = workspace.analyse(update);
    analysing = result.catch(() => undefined);
    return result;
  },
  loadBindings: (onProgress: (progress: Progress) => unknown) => workspace.loadBindings(onProgress),
  async call(feature: string, name: string, ...args: unknown[]) {
    await analysing;
    const context = workspace.context();
    const call = (await features[`../${feature}/worker-calls.ts`]?.())?.[name];
    if (!call) throw new Error(`${feature} has no worker call named ${name}`);
    return call(context, ...args);
  },
};

export type WorkerApi = typeof api;

expose(api);
