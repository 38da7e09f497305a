import { create } from 'zustand';
import type { Result } from '../../analysis/workspace/result';
import type { Progress } from '../../analysis/workspace/service';
import type { Place } from '../../source/finding';
import type { Span } from '../../source/span';
import { EMPTY_SEED, workspaceFrom, type Workspace } from './workspace';

/** A stretch of a file, or the file wherever its cursor is. */
export type Target = Span | Place | { readonly file: string };

export interface State {
  readonly workspace: Workspace;
  /** The latest analysis of this workspace; unset before the first, and while there is no board or binding to check. */
  readonly result?: Result;
  /** The text has changed since `result`, so its offsets may be off. */
  readonly stale: boolean;
  /** Set while the bindings of folders load. */
  readonly bindingProgress?: Progress;
  /** Why the analysis is stopped or reduced. */
  readonly trouble?: string;
  /** The folders that can be read now, by name. */
  readonly connected: readonly string[];
  /** The path of the node that the inspector shows. */
  readonly selectedNode?: string;
  readonly cursor?: { readonly file: string; readonly offset: number; readonly line: number; readonly column: number };
  /** What the editor was last asked to show. */
  readonly revealed?: { readonly target: Target; readonly focus: boolean };
  /** The ids of the panels asked for, the latest first; each slot shows the first that is its own. */
  readonly shown: readonly string[];
  readonly topics: Readonly<Record<string, string | undefined>>;
  readonly theme: 'light' | 'dark';
}

export const useStore = create<State>(() => ({
  workspace: workspaceFrom(EMPTY_SEED),
  stale: true,
  connected: [],
  shown: [],
  topics: {},
  theme: 'light',
}));

/** Calls `listener` whenever the selected value changes. */
export function watch<T>(select: (state: State) => T, listener: (value: T, previous: T) => void): () => void {
  return useStore.subscribe((state, before) => {
    if (select(state) !== select(before)) listener(select(state), select(before));
  });
}
