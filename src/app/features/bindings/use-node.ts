import { useEffect, useState } from 'react';
import { useStore, watch } from '../../workspace/store';
import { worker } from './actions';

/** The node that the user last pointed at, in the picture or in the source. It stays while they edit a binding. */
export function useNode(): string | undefined {
  const [path, setPath] = useState(useStore.getState().selectedNode);

  useEffect(() => {
    let latest = 0;
    const followCursor = () => {
      const { cursor } = useStore.getState();
      const turn = ++latest;
      const take = (found: string | undefined) => found !== undefined && turn === latest && setPath(found);
      // If the worker is restarting, the next move of the cursor asks again.
      if (cursor) worker.around(cursor.file, cursor.offset).then(take, () => undefined);
    };
    const followSelection = (selected: string | undefined) => {
      latest++;
      if (selected !== undefined) setPath(selected);
    };
    if (useStore.getState().selectedNode === undefined) followCursor();
    const stops = [
      watch(({ cursor }) => cursor, followCursor),
      watch(({ selectedNode }) => selectedNode, followSelection),
    ];
    return () => stops.forEach((stop) => stop());
  }, []);

  return path;
}
