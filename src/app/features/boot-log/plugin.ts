import { lazy } from 'react';
import type { Plugin } from '../../workbench/plugin';
import { openLogs } from './log-store';

export default {
  panels: [
    { id: 'boot-log', slot: 'bottom', title: 'Boot log', order: 20, component: lazy(() => import('./boot-log-view')) },
  ],
  files: { names: /\.log$|^dmesg(?:[-_]\w+)*(?:\.txt)?$/i, open: openLogs },
} satisfies Plugin;
