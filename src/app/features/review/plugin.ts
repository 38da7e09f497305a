import { lazy } from 'react';
import type { Plugin } from '../../workbench/plugin';

export default {
  panels: [{ id: 'review', slot: 'mode', title: 'Review', order: 20, component: lazy(() => import('./review-mode')) }],
  files: {
    names: /\.(patch|diff|eml|mbo?x)(\.gz)?$/i,
    open: async (files) => (await import('./state')).reviewFiles(files),
  },
} satisfies Plugin;
