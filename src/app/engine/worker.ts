import { expose } from 'comlink';
import { WorkspaceService, type Progress } from '../../analysis/workspace/service';
import type { Topic } from '../../analysis/workspace/topics';
import { foldersHost } from './folders-host';
import type { PageServices, Update } from './protocol';

let page: PageServices;
let workspace: WorkspaceService;

const api = {
  connect(services: PageServices) {
    page = services;
  },
  ping() {},
  analyse({ folders, ...change }: Update) {
    if (folders) {
      workspace?.close();
      workspace = new WorkspaceService(foldersHost(folders, page), folders);
    }
    return workspace.update(change);
  },
  loadBindings: (onProgress: (progress: Progress) => unknown) => workspace.loadBindings(onProgress),
  // A callback crosses to a worker only as an argument of its own.
  ask: (topic: Topic, name: string, ...args: unknown[]) => workspace.ask(topic, name, args),
};

export type WorkerApi = typeof api;

expose(api);
