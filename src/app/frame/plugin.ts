import { lazy } from 'react';
import type { Plugin } from '../plugin';
import Workbench from './workbench';

const Reference = lazy(() => import('./reference'));

export default {
  panels: [
    { id: 'edit', slot: 'mode', title: 'Edit', order: 10, component: Workbench },
    { id: 'reference', slot: 'mode', title: 'Reference', order: 40, component: Reference },
  ],
} satisfies Plugin;
