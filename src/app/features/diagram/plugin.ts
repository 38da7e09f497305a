import type { Plugin } from '../../workbench/plugin';
import DiagramView from './diagram-view';

export default {
  panels: [
    {
      id: 'diagram',
      slot: 'view',
      title: 'Diagram',
      order: 10,
      inspectable: true,
      component: DiagramView,
    },
  ],
} satisfies Plugin;
