import type { FileStore } from '../source/file-store';
import type { FileOutcome, Step } from './apply/apply-series';
import { filesUsing } from './binding-reach';
import { boardHistory, compositeHistories, firstName, partsOf, type BuildHistory } from './build-history';
import type { Build } from './builds';
import type { Checker } from './checker';
import { kindOf } from './file-kinds';
import { IncludeGraph, loadAll } from './include-graph';
import { boardName } from './report/wording';
import type { Progress, Unchecked } from './result';

export interface Plan {
  readonly graph: IncludeGraph;
  /** For each patch, the files whose meaning it may change. */
  readonly reached: readonly ReadonlySet<string>[];
  readonly builds: readonly BuildHistory[];
}

export async function planFor(
  tree: FileStore,
  paths: readonly string[],
  steps: readonly Step[],
  checker: Checker,
  onProgress: (progress: Progress) => void,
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

export function nameOf(history: BuildHistory): string {
  return boardName(history.findLast((build) => build) ?? { board: '' });
}

/** The files of a patch that no build checks, or not on a real board. */
export function unreached({ outcomes }: Step, index: number, { graph, builds, reached: byPatch }: Plan): Unchecked[] {
  return outcomes.flatMap((outcome) => {
    const { path } = outcome.change;
    const isLostBinding = outcome.state === 'applied' && !outcome.after && kindOf(path) === 'binding';
    if (isLostBinding && byPatch[index]?.size)
      return { file: path, reason: 'the nodes that boards still have for it, unless another binding takes them over' };
    if (!outcome.after || !['source', 'header'].includes(kindOf(path))) return [];
    const isAlone = path.endsWith('.dtso') && builds.some((history) => history[index + 1]?.board === path);
    if (isAlone) return { file: path, reason: 'how it fits a board, since no Makefile builds it on one' };
    const reached = reachedBy(outcome, graph);
    const isBuilt = builds.some((history) =>
      history.slice(index + 1).some((build) => partsOf(build).some((part) => reached.has(part))),
    );
    return isBuilt ? [] : { file: path, reason: 'no board includes it' };
  });
}

/** The builds that any patch reaches. */
async function planBuilds(
  steps: readonly Step[],
  reached: readonly ReadonlySet<string>[],
  paths: readonly string[],
): Promise<BuildHistory[]> {
  const states = [...steps.slice(0, 1).map(({ before }) => before), ...steps.map(({ after }) => after)];
  const makefiles = paths.filter((path) => kindOf(path) === 'makefile');
  const composites = await compositeHistories(makefiles, steps, states);
  const inComposites = new Set(composites.flatMap((history) => history.flatMap((build) => build?.overlays ?? [])));
  const standsAlone = (path: string) => path.endsWith('.dts') || (path.endsWith('.dtso') && !inComposites.has(path));
  const firstNames = reached.flatMap((files, index) =>
    [...files].filter(standsAlone).map((path) => firstName(path, steps.slice(0, index + 1))),
  );
  const boards = await Promise.all([...new Set(firstNames)].sort().map((path) => boardHistory(path, steps, states)));
  const isTouched = (history: BuildHistory) =>
    reached.some((files, index) => isReached(history[index], history[index + 1], files));
  return [...boards, ...composites].filter(isTouched).sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
}

export function isReached(before: Build | undefined, after: Build | undefined, files: ReadonlySet<string>): boolean {
  return partsOf(before).join() !== partsOf(after).join() || partsOf(after).some((path) => files.has(path));
}

/** A board comes just before its overlay builds. */
function sortKey(history: BuildHistory): string {
  return partsOf(history.findLast((build) => build))
    .map((path) => path.replace(/\.dtso?$/, ''))
    .join(' ');
}
