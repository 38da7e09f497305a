import type { ReviewInput } from '../../../review/input/patch';
import type { Progress, Review } from '../../../review/result';
import { reviewOptionsIn } from '../../options';
import { reviewInputs } from '../../review';
import type { WorkspaceView } from '../view';

let latest: object | undefined;

/** Reviews against the tree as it is on the disk, with the workspace's options. A later review, or `cancel`, makes this one reject. */
export function review(
  { tree, options, folderBindings }: WorkspaceView,
  inputs: readonly ReviewInput[],
  onProgress: (progress: Progress) => void,
): Promise<Review> {
  const own = (latest = {});
  return reviewInputs(inputs, {
    ...reviewOptionsIn(options),
    tree,
    bindings: () => folderBindings,
    onProgress,
    // The editor's analysis shares this thread, and must not wait for hundreds of boards.
    async pause() {
      await new Promise((resolve) => setTimeout(resolve));
      if (latest !== own) throw new Error('The review was cancelled');
    },
  });
}

export function cancel(): void {
  latest = undefined;
}
