import { lazy } from 'react';
import type { Plugin } from '../../workbench/plugin';

export default {
  panels: [
    { id: 'hardware', slot: 'view', title: 'Hardware', order: 30, component: lazy(() => import('./hardware-view')) },
    { id: 'socs', slot: 'reference', title: 'SoCs', order: 20, component: lazy(() => import('./socs-view')) },
  ],
} satisfies Plugin;
