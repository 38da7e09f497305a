import { lazy } from 'react';
import type { Plugin } from '../../workbench/plugin';

export default {
  panels: [
    { id: 'learn', slot: 'mode', title: 'Learn', order: 30, component: lazy(() => import('./learn-view')) },
    {
      id: 'exercise',
      slot: 'banner',
      title: 'Exercise',
      order: 10,
      component: lazy(() => import('./exercise-banner')),
    },
  ],
} satisfies Plugin;
