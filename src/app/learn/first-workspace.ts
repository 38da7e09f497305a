import { FIRST_EXAMPLE } from '../../../examples/gallery';
import type { WorkspaceSeed } from '../state/workspace';
import { seedOf } from './example-files';

/** What the page opens on first start. */
export function firstWorkspace(): WorkspaceSeed {
  return seedOf(FIRST_EXAMPLE);
}
