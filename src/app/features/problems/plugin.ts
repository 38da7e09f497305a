import type { Plugin } from '../../workbench/plugin';
import Problems from './problems';

export default {
  panels: [{ id: 'problems', slot: 'bottom', title: 'Problems', order: 10, component: Problems }],
} satisfies Plugin;
