import { useEffect, useMemo } from 'react';
import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { attempt } from '../../base/notices';
import { queries } from '../../engine/queries';
import { useConnections } from '../../workspace/folders/connections';
import { useStore } from '../../workspace/store';

/** The paths of the workspace and of its folders, without the built-in files. */
export function useKnownPaths(): readonly string[] {
  const kept = useStore(useShallow(({ workspace }) => [...workspace.files.keys(), ...workspace.originals.keys()]));
  const folders = useStore((state) => state.workspace.folders);
  const connections = useConnections();
  return useMemo(
    () => [...new Set([...kept, ...folders.flatMap(({ id }) => connections.get(id)?.paths ?? [])])],
    [kept, folders, connections],
  );
}

const useBuiltIn = create<readonly string[]>(() => []);

/** They are in the worker's bundle only, and are asked for once it answers. */
export function useBuiltInPaths(): readonly string[] {
  const paths = useBuiltIn();
  const stale = useStore((state) => state.stale && paths.length === 0);
  useEffect(() => {
    if (paths.length === 0 && !stale)
      attempt(async () => useBuiltIn.setState(await queries('files').builtInPaths(), true));
  }, [paths, stale]);
  return paths;
}

/** Whether a folder's files are still being listed. */
export function useListing(): boolean {
  return useConnections((all) => [...all.values()].some(({ listing }) => listing));
}

/**
 * The paths that hold every word of `query`, best first: by a match in the file's name, then by its shortness. With no
 * query the order stays.
 */
export function searchPaths(paths: readonly string[], query: string): readonly string[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return paths;
  return paths
    .flatMap((path) => {
      const whole = path.toLowerCase();
      if (!words.every((word) => whole.includes(word))) return [];
      const name = whole.slice(whole.lastIndexOf('/') + 1);
      return [{ path, misses: words.filter((word) => !name.includes(word)).length, length: name.length }];
    })
    .sort((a, b) => a.misses - b.misses || a.length - b.length)
    .map(({ path }) => path);
}
