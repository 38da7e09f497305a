import { lazy } from 'react';
import type { Plugin } from '../../workbench/plugin';

export default {
  panels: [
    {
      id: 'interrupts',
      slot: 'view',
      title: 'Interrupts',
      order: 20,
      component: lazy(() => import('./interrupts-view')),
    },
  ],
} satisfies Plugin;
