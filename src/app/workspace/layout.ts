import { create } from 'zustand';
import { recall, remember } from '../base/preferences';
import { watch } from './store';

const ROOM_FOR_SIDEBAR = 1000;

export const useLayout = create(() => ({
  sidebar: (recall('sidebar') ?? String(innerWidth >= ROOM_FOR_SIDEBAR)) === 'true',
  wrapLines: recall('wrapLines') === 'true',
  /** The views take the whole width. */
  maximised: false,
}));

export function toggleLayout(part: 'sidebar' | 'wrapLines' | 'maximised'): void {
  useLayout.setState((layout) => ({ [part]: !layout[part] }));
  if (part !== 'maximised') remember(part, String(useLayout.getState()[part]));
}

watch(
  (state) => state.revealed,
  (revealed) => revealed?.focus && useLayout.setState({ maximised: false }),
);
