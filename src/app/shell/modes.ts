import { lazy } from 'react';
import type { Plugin } from '../workbench/plugin';
import EditMode from './edit-mode';

const ReferenceMode = lazy(() => import('./reference-mode'));

export const MODES: Plugin = {
  panels: [
    { id: 'edit', slot: 'mode', title: 'Edit', order: 10, component: EditMode },
    { id: 'reference', slot: 'mode', title: 'Reference', order: 40, component: ReferenceMode },
  ],
};
