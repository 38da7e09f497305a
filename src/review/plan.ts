import { basename, dirname, join } from 'pathe';
import { groupBy } from '../pru/group-by';
import type { Step } from './apply/apply-series';
import type { PatchedFiles } from './apply/patched-files';
import { compositesIn, type Build } from './builds';
import { kindOf } from './file-kinds';

/** One build in each state of the tree: before the first patch, and after each. Unset while it does not exist. */
export type BuildHistory = readonly (Build | undefined)[];

/** The builds that any patch reaches. `reached` holds, for each patch, the files whose meaning it may change. */
export async function planBuilds(
  steps: readonly Step[],
  reached: readonly ReadonlySet<string>[],
  paths: readonly string[],
): Promise<BuildHistory[]> {
  const states = [...steps.slice(0, 1).map(({ before }) => before), ...steps.map(({ after }) => after)];
  const makefiles = paths.filter((path) => kindOf(path) === 'makefile');
  const composites = await compositeHistories(states, makefiles);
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

export function partsOf(build: Build | undefined): string[] {
  return build ? [build.board, ...build.overlays] : [];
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

function renamesIn({ outcomes }: Step) {
  return outcomes
    .filter(({ change, state }) => change.kind === 'renamed' && state === 'applied')
    .map(({ change }) => change);
}

function firstName(path: string, steps: readonly Step[]): string {
  return steps.reduceRight(
    (name, step) => renamesIn(step).find((change) => change.path === name)?.oldPath ?? name,
    path,
  );
}

async function boardHistory(
  first: string,
  steps: readonly Step[],
  states: readonly PatchedFiles[],
): Promise<BuildHistory> {
  const history: (Build | undefined)[] = [];
  let board = first;
  for (const [index, files] of states.entries()) {
    const step = steps[index - 1];
    board = (step && renamesIn(step).find(({ oldPath }) => oldPath === board)?.path) ?? board;
    history.push((await files.load(board)) && { name: basename(board, '.dts'), board, overlays: [] });
  }
  return history;
}

async function compositeHistories(
  states: readonly PatchedFiles[],
  makefiles: readonly string[],
): Promise<BuildHistory[]> {
  const read = new Map<unknown, Build[]>();
  const entries: { key: string; state: number; build: Build }[] = [];
  for (const [state, files] of states.entries()) {
    for (const file of await Promise.all(makefiles.map((path) => files.load(path)))) {
      if (!file) continue;
      const builds = read.get(file) ?? compositesIn(file.path, file.text);
      read.set(file, builds);
      for (const build of builds) entries.push({ key: join(dirname(file.path), build.name), state, build });
    }
  }
  return [...groupBy(entries, ({ key }) => key).values()].map((found) =>
    states.map((_, index) => found.find(({ state }) => state === index)?.build),
  );
}
