import type { State } from '../workspace/store';
import type { Panel, Plugin, Slot } from './plugin';

const installed: Plugin[] = [];
const panels: Panel[] = [];

export const plugins: readonly Plugin[] = installed;

/** The shell hands its features down before anything is drawn, since no layer above it may import them. */
export function installPlugins(added: readonly Plugin[]): void {
  installed.push(...added);
  panels.push(...added.flatMap((plugin) => plugin.panels ?? []));
  panels.sort((a, b) => a.order - b.order);
}

export function panelsIn(slot: Slot): Panel[] {
  return panels.filter((panel) => panel.slot === slot);
}

/** The slot's panel that was asked for last, or else its first. */
export function frontPanel(slot: Slot, shown: State['shown']): Panel | undefined {
  const own = panelsIn(slot);
  return shown.map((id) => own.find((panel) => panel.id === id)).find(Boolean) ?? own[0];
}

/** The mode that holds what was asked for last. */
export function currentMode({ shown }: State): string {
  const panel = panels.find(({ id }) => id === shown[0]);
  return panel?.slot === 'mode' ? panel.id : panel?.slot === 'reference' ? 'reference' : 'edit';
}
