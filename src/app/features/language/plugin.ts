import type { Plugin } from '../../workbench/plugin';

export default { editor: async (editor) => (await import('./providers')).registerProviders(editor) } satisfies Plugin;
