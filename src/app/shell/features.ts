import type { Plugin } from '../workbench/plugin';

export const FEATURES = Object.values(
  import.meta.glob<Plugin>('../features/*/plugin.ts', { eager: true, import: 'default' }),
);
