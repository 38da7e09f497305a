import { isBindingPath } from '../../analysis/binding-paths';
import { isBuiltIn } from '../../source/built-in-path';
import type { State } from '../workspace/store';
import { changedPaths } from '../workspace/workspace';
import type { Update } from './protocol';

/** What differs between two states, of all that the analysis reads. */
export function changeBetween(state: State, before: State): 'bindings' | 'other' | undefined {
  if (state.workspace === before.workspace && state.connected === before.connected) return undefined;
  const paths = changedPaths(state.workspace, before.workspace);
  if (foldersDiffer(state, before) || paths.some(isBindingPath)) return 'bindings';
  const opened = openBindingsIn(state).join() !== openBindingsIn(before).join();
  return opened || paths.length > 0 || state.workspace.options !== before.workspace.options ? 'other' : undefined;
}

export function updateFor(state: State, before: State | undefined, builtInBindingsOnly: boolean): Update {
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
  return workspace.openFiles.filter((path) => isBindingPath(path) && !isBuiltIn(path));
}
