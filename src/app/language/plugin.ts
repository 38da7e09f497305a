import type { Plugin } from '../plugin';

export default { editor: async () => (await import('./providers')).registerProviders() } satisfies Plugin;
