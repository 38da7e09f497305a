import { memoryHost } from '../source/memory-host';
import type { FileStore } from '../source/file-store';
import { applySeries, type FileOutcome, type Step } from './apply/apply-series';
import { PatchedFiles, treeIn } from './apply/patched-files';
import { filesUsing } from './binding-reach';
import type { Checker } from './checker';
import { kindOf } from './file-kinds';
import { followBuild } from './follow-builds';
import { followFiles } from './follow-files';
import { HardwareLog } from './hardware-log';
import { IncludeGraph, loadAll, sourcePaths } from './include-graph';
import type { Series } from './input/patch';
import { Ledger } from './ledger';
import { isReached, partsOf, planBuilds, type BuildHistory } from './plan';
import { boardName } from './report/wording';
import type { PatchReview, Progress, Review, ReviewedFile, Unchecked } from './result';
import { selectFiles, type Selected } from './select-files';

export interface ReviewRequest {
  readonly series: Series;
  /** The kernel tree, as `treeIn` confines it. */
  readonly tree?: FileStore;
  readonly checker: Checker;
  /** The checker leaves these out of a board's findings by itself. */
  readonly silenced: readonly string[];
  readonly onProgress: (progress: Progress) => void;
}

export async function review({ series, tree, checker, silenced, onProgress }: ReviewRequest): Promise<Review> {
  const hasTree = tree !== undefined;
  const paths = tree ? await sourcePaths(tree) : [];
  const known = new Set(paths);
  const selected = series.patches.map((patch) => selectFiles(patch, known));
  const steps = await applySeries(selected, new PatchedFiles(tree ?? treeIn(memoryHost(new Map()), '')), hasTree);
  const ledger = new Ledger(steps);
  const hardware = steps.map(() => new HardwareLog());
  const unchecked = await followFiles({ checker, ledger, hardware, hasTree, silenced, onProgress });

  const plan = tree && (await planFor(tree, paths, steps, checker, onProgress));
  if (plan) {
    const { builds, reached } = plan;
    const total = builds.flatMap((history) =>
      reached.filter((files, index) => isReached(history[index], history[index + 1], files)),
    ).length;
    let done = 0;
    for (const history of builds) {
      const task = `Checking ${nameOf(history)}`;
      onProgress({ task, done, total });
      await followBuild(history, { checker, ledger, hardware, ...plan }, () =>
        onProgress({ task, done: ++done, total }),
      );
    }
  }

  const patches = steps.map((step, index): PatchReview => {
    const { subject, author, messageId, refused, ...patch } = step.patch;
    const problems = [...refused, ...step.outcomes.flatMap((outcome) => outcome.problems)];
    return {
      ...{ subject, author, messageId, problems },
      status: statusOf(step, hasTree),
      ...ledger.ofPatch(index + 1),
      ...(hardware[index] ?? new HardwareLog()).summary(),
      files: step.outcomes.map(reviewedFile),
      unchecked: [...(unchecked[index] ?? []), ...(plan ? unreached(step, index, plan) : []), ...patch.unchecked],
      remarks: [...patch.remarks, ...remarksOn(step, steps.slice(0, index), hasTree)],
    };
  });
  return {
    title: series.title,
    hasTree,
    patches,
    ...ledger.ofSeries(),
    boards: plan?.builds.map(nameOf) ?? [],
    remarks: series.remarks,
  };
}

interface Plan {
  readonly graph: IncludeGraph;
  readonly reached: readonly ReadonlySet<string>[];
  readonly builds: readonly BuildHistory[];
}

async function planFor(
  tree: FileStore,
  paths: readonly string[],
  steps: readonly Step[],
  checker: Checker,
  onProgress: ReviewRequest['onProgress'],
): Promise<Plan> {
  const written = steps.flatMap(({ outcomes }) =>
    outcomes.flatMap(({ after }) => (after && kindOf(after.path) !== 'binding' ? after : [])),
  );
  const isNeeded = steps.some(({ before, after }) => before !== after);
  const graph = new IncludeGraph([
    ...(await loadAll(tree, isNeeded ? paths : [], 'Reading the tree', onProgress)),
    ...written,
  ]);
  const reached = steps.map(({ outcomes, after }) => {
    const applied = outcomes.filter(({ state }) => state === 'applied');
    const files = applied.flatMap((outcome) =>
      kindOf(outcome.change.path) === 'binding'
        ? filesUsing(outcome, checker.bindingsIn(after), graph)
        : [...reachedBy(outcome, graph)],
    );
    return new Set(files);
  });
  return {
    graph,
    reached,
    builds: await planBuilds(steps, reached, [...new Set(graph.files.map(({ path }) => path))]),
  };
}

function reachedBy({ change }: FileOutcome, graph: IncludeGraph): Set<string> {
  return graph.reaching(change.kind === 'renamed' ? [change.path, change.oldPath] : [change.path]);
}

function nameOf(history: BuildHistory): string {
  return boardName(history.findLast((build) => build) ?? { board: '' });
}

function unreached({ outcomes }: Step, index: number, { graph, builds }: Plan): Unchecked[] {
  return outcomes.flatMap((outcome) => {
    const { path } = outcome.change;
    if (!outcome.after || !['source', 'header'].includes(kindOf(path))) return [];
    const reached = reachedBy(outcome, graph);
    const isBuilt = builds.some((history) =>
      history.slice(index + 1).some((build) => partsOf(build).some((part) => reached.has(part))),
    );
    return isBuilt ? [] : { file: path, reason: 'no board includes it' };
  });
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
