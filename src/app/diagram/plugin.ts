import { lazy } from 'react';
import type { Plugin } from '../plugin';

export default {
  panels: [
    {
      id: 'diagram',
      slot: 'view',
      title: 'Diagram',
      order: 10,
      inspectable: true,
      component: lazy(() => import('./diagram-view')),
    },
  ],
} satisfies Plugin;
