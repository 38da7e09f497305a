import { lazy } from 'react';
import type { Plugin } from '../../workbench/plugin';

export default {
  panels: [
    { id: 'rules', slot: 'reference', title: 'Rules', order: 10, component: lazy(() => import('./rules-view')) },
  ],
} satisfies Plugin;
