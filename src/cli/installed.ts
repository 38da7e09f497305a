import { fileURLToPath } from 'node:url';

/** A path from the folder of the built command. */
export function installedAt(path: string): string {
  const here = import.meta.url;
  return fileURLToPath(new URL(path, here));
}
