import { lazy } from 'react';
import type { Plugin } from '../../workbench/plugin';

export default {
  panels: [{ id: 'tree', slot: 'view', title: 'Tree', order: 60, component: lazy(() => import('./tree-view')) }],
} satisfies Plugin;
