import { reviewInputs } from '../../analysis/review';
import type { ReviewInput } from '../../review/input/patch';
import type { Progress, Review } from '../../review/result';
import type { WorkerContext } from '../worker/protocol';

let latest: object | undefined;

/** Reviews against the tree as it is on the disk. A later review, or `cancel`, makes this one reject. */
export function review(
  { disk, linux, folderBindings }: WorkerContext,
  inputs: readonly ReviewInput[],
  hasTree: boolean,
  onProgress: (progress: Progress) => void,
): Promise<Review> {
  const own = (latest = {});
  return reviewInputs(inputs, {
    tree: linux === undefined || !hasTree ? undefined : { host: disk, root: linux },
    bindings: () => folderBindings,
    onProgress,
    // The editor's analysis shares this worker, and must not wait for hundreds of boards.
    async pause() {
      await new Promise((resolve) => setTimeout(resolve));
      if (latest !== own) throw new Error('The review was cancelled');
    },
  });
}

export function cancel(): void {
  latest = undefined;
}
