import { FileStore } from '../source/file-store';
import { memoryHost } from '../source/memory-host';
import { applySeries, type FileOutcome, type Step } from './apply/apply-series';
import { PatchedFiles } from './apply/patched-files';
import { withCaveats, type Checker } from './checker';
import { followBuilds } from './follow-builds';
import { followFiles } from './follow-files';
import { HardwareLog } from './hardware-log';
import { sourcePaths } from './include-graph';
import type { Series } from './input/patch';
import { Ledger } from './ledger';
import { nameOf, planFor, unreached } from './plan';
import type { PatchReview, Progress, Review, ReviewedFile } from './result';
import { selectFiles, type Selected } from './select-files';

interface ReviewRequest {
  readonly series: Series;
  /** The kernel tree, as `treeIn` confines it. */
  readonly tree?: FileStore;
  readonly checker: Checker;
  /** The checker leaves these out of a board's findings by itself. */
  readonly silenced: readonly string[];
  readonly onProgress: (progress: Progress) => void;
}

export async function review({ series, tree, silenced, onProgress, ...request }: ReviewRequest): Promise<Review> {
  const hasTree = tree !== undefined;
  const caveats = new Set<string>();
  const checker = withCaveats(request.checker, caveats);
  const paths = tree ? await sourcePaths(tree) : [];
  const known = new Set(paths);
  const selected = series.patches.map((patch) => selectFiles(patch, known));
  const steps = await applySeries(selected, new PatchedFiles(tree ?? new FileStore(memoryHost(new Map()))), hasTree);

  const context = { checker, ledger: new Ledger(steps), hardware: steps.map(() => new HardwareLog()), onProgress };
  const unchecked = await followFiles({ ...context, hasTree, silenced });
  const plan = tree && (await planFor(tree, paths, steps, checker, onProgress));
  if (plan) await followBuilds({ ...context, ...plan });

  const patches = steps.map((step, index): PatchReview => {
    const { subject, author, messageId, refused, ...patch } = step.patch;
    return {
      ...{ subject, author, messageId },
      status: statusOf(step, hasTree),
      problems: [...refused, ...step.outcomes.flatMap(({ problems }) => problems)],
      ...context.ledger.ofPatch(index + 1),
      ...(context.hardware[index] ?? new HardwareLog()).summary(),
      files: step.outcomes.map(reviewedFile),
      unchecked: [...(unchecked[index] ?? []), ...(plan ? unreached(step, index, plan) : []), ...patch.unchecked],
      remarks: [...patch.remarks, ...remarksOn(step, steps.slice(0, index), hasTree)],
    };
  });
  const boards = plan?.builds.map(nameOf) ?? [];
  return {
    title: series.title,
    hasTree,
    patches,
    ...context.ledger.ofSeries(),
    boards,
    remarks: [...series.remarks, ...caveats],
  };
}

function statusOf({ outcomes, before, after, patch }: Step<Selected>, hasTree: boolean): PatchReview['status'] {
  const hasProblem = patch.refused.length > 0 || outcomes.some(({ problems }) => problems.length > 0);
  if (hasProblem && before === after) return 'does-not-apply';
  if (outcomes.length === 0) return 'unrelated';
  if (!hasTree) return 'no-tree';
  return outcomes.every(({ state }) => state === 'already-applied') ? 'already-applied' : 'applied';
}

function remarksOn({ outcomes, before, after }: Step, earlier: readonly Step[], hasTree: boolean): string[] {
  if (before === after) return [];
  const lacksEarlier = hasTree && earlier.some((step) => step.outcomes.some(({ problems }) => problems.length > 0));
  return [
    ...outcomes.flatMap(({ change, state, remark }) =>
      state === 'already-applied' ? `${change.path} already has this change.` : (remark ?? []),
    ),
    ...(lacksEarlier
      ? ['An earlier patch does not apply, so this one may be blamed for lacking what that one brings.']
      : []),
  ];
}

function reviewedFile({ change: { kind, path, oldPath }, state, hunks, before, after }: FileOutcome): ReviewedFile {
  return {
    kind,
    path,
    oldPath,
    hunks,
    texts: state === 'applied' ? { before: before?.text ?? '', after: after?.text ?? '' } : undefined,
  };
}
