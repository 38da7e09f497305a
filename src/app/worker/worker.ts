import { expose } from 'comlink';
import type { PageServices, Update, WorkerContext } from './protocol';
import { WorkspaceSession } from './workspace-session';

type Calls = Readonly<Record<string, (context: WorkerContext, ...args: unknown[]) => unknown>>;

const features = import.meta.glob<Calls>('../*/worker-calls.ts');

let page: PageServices;
let workspace: WorkspaceSession;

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
    return workspace.analyse(update);
  },
  async call(feature: string, name: string, ...args: unknown[]) {
    const context = workspace.context();
    const call = (await features[`../${feature}/worker-calls.ts`]?.())?.[name];
    if (!call) throw new Error(`${feature} has no worker call named ${name}`);
    return call(context, ...args);
  },
};

export type WorkerApi = typeof api;

expose(api);
