import { lazy } from 'react';
import type { Plugin } from '../plugin';

export default {
  panels: [
    { id: 'problems', slot: 'bottom', title: 'Problems', order: 10, component: lazy(() => import('./problems')) },
  ],
} satisfies Plugin;
