// Follows each build through a series, under whatever names the patches give it.
import { basename, dirname, join } from 'pathe';
import type { Step } from './apply/apply-series';
import type { PatchedFiles } from './apply/patched-files';
import { compositesIn, type Build } from './builds';

/** One build in each state of the tree: before the first patch, and after each. Unset while it does not exist. */
export type BuildHistory = readonly (Build | undefined)[];

export function partsOf(build: Build | undefined): string[] {
  return build ? [build.board, ...build.overlays] : [];
}

function renamesIn({ outcomes }: Step) {
  return outcomes
    .filter(({ change, state }) => change.kind === 'renamed' && state === 'applied')
    .map(({ change }) => change);
}

function nameAfter(path: string, step: Step | undefined): string {
  return (step && renamesIn(step).find(({ oldPath }) => oldPath === path)?.path) ?? path;
}

export function firstName(path: string, steps: readonly Step[]): string {
  return steps.reduceRight(
    (name, step) => renamesIn(step).find((change) => change.path === name)?.oldPath ?? name,
    path,
  );
}

export async function boardHistory(
  first: string,
  steps: readonly Step[],
  states: readonly PatchedFiles[],
): Promise<BuildHistory> {
  const history: (Build | undefined)[] = [];
  let board = first;
  for (const [index, files] of states.entries()) {
    board = nameAfter(board, steps[index - 1]);
    history.push((await files.load(board)) && { name: basename(board, '.dts'), board, overlays: [] });
  }
  return history;
}

/** A composite stays the same one while it keeps its target's name, or else its files. */
export async function compositeHistories(
  makefiles: readonly string[],
  steps: readonly Step[],
  states: readonly PatchedFiles[],
): Promise<BuildHistory[]> {
  const read = new Map<unknown, Build[]>();
  const histories = new Map<string, (Build | undefined)[]>();
  for (const [state, files] of states.entries()) {
    const targets = new Map<string, Build>();
    for (const file of await Promise.all(makefiles.map((path) => files.load(path)))) {
      if (!file) continue;
      const builds = read.get(file) ?? compositesIn(file.path, file.text);
      read.set(file, builds);
      for (const build of builds) targets.set(join(dirname(file.path), build.name), build);
    }
    const lostByParts = new Map<string, string>();
    for (const [target, history] of histories) {
      const parts = targets.has(target) ? [] : partsOf(history[state - 1]);
      if (parts.length > 0) lostByParts.set(parts.map((path) => nameAfter(path, steps[state - 1])).join(), target);
    }
    for (const [target, build] of targets) {
      const earlier = histories.has(target) ? target : (lostByParts.get(partsOf(build).join()) ?? target);
      const history = histories.get(earlier) ?? states.map(() => undefined);
      history[state] = build;
      histories.delete(earlier);
      histories.set(target, history);
    }
  }
  return [...histories.values()];
}
