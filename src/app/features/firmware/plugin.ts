import { lazy } from 'react';
import type { Plugin } from '../../workbench/plugin';

export default {
  panels: [
    { id: 'firmware', slot: 'view', title: 'Firmware', order: 50, component: lazy(() => import('./firmware-view')) },
  ],
} satisfies Plugin;
