import type { Plugin } from '../plugin';

export default { editor: async (editor) => (await import('./providers')).registerProviders(editor) } satisfies Plugin;
