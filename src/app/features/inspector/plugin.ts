import { lazy } from 'react';
import type { Plugin } from '../../workbench/plugin';

const Inspector = lazy(() => import('./inspector'));
const AddConsumerButton = lazy(() => import('./add-consumer-button'));

export default {
  panels: [
    { id: 'inspector', slot: 'detail', title: 'Inspector', order: 10, component: Inspector },
    { id: 'add-consumer', slot: 'view-action', title: 'Add consumer', order: 10, component: AddConsumerButton },
  ],
} satisfies Plugin;
