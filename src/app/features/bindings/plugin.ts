import { lazy } from 'react';
import type { Plugin } from '../../workbench/plugin';

export default {
  panels: [
    { id: 'bindings', slot: 'view', title: 'Bindings', order: 70, component: lazy(() => import('./bindings-view')) },
  ],
} satisfies Plugin;
