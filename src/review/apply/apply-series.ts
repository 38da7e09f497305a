import { SourceFile } from '../../source/source-file';
import { counted, listOf } from '../../source/words';
import { kindOf } from '../file-kinds';
import type { FileChange, Patch } from '../input/patch';
import { applyHunks, linesOf, reversed, type Application } from './apply-hunks';
import type { PatchedFiles } from './patched-files';
import { placeAsWritten, type PlacedHunk } from './placed';

export interface Problem {
  readonly file: string;
  /** Counted from 1 in its file; unset where the whole file is at fault. */
  readonly hunk?: number;
  readonly header?: string;
  readonly reason: string;
}

/** What became of one file of a patch. `hunks-only`: there is no file to apply it to, or the patch did not apply. */
export interface FileOutcome {
  readonly change: FileChange;
  readonly state: 'applied' | 'already-applied' | 'hunks-only';
  readonly hunks: readonly PlacedHunk[];
  readonly before?: SourceFile;
  readonly after?: SourceFile;
  readonly problems: readonly Problem[];
  readonly remark?: string;
}

/** One patch, between two states of the tree. */
export interface Step<P extends Patch = Patch> {
  readonly patch: P;
  readonly before: PatchedFiles;
  readonly after: PatchedFiles;
  readonly outcomes: readonly FileOutcome[];
}

/** Applies each patch whole or not at all. Without a tree, only the files that the series creates are there. */
export async function applySeries<P extends Patch>(
  patches: readonly P[],
  start: PatchedFiles,
  hasTree: boolean,
): Promise<Step<P>[]> {
  const steps: Step<P>[] = [];
  const present = hasTree ? await alreadyApplied(patches, start) : new Set<FileChange>();
  for (const patch of patches) {
    const before = steps.at(-1)?.after ?? start;
    let after = before;
    const outcomes: FileOutcome[] = [];
    for (const change of patch.files) {
      const outcome = present.has(change)
        ? asWritten(change, 'already-applied')
        : await applyFile(change, after, hasTree);
      if (outcome.state === 'applied') after = after.with(writesOf(outcome));
      outcomes.push(outcome);
    }
    // A Makefile only names the builds, so the rest of its patch still means what it says.
    const failed = outcomes.some(({ change, problems }) => problems.length > 0 && kindOf(change.path) !== 'makefile');
    if (failed) steps.push({ patch, before, after: before, outcomes: outcomes.map(withdrawn) });
    else steps.push({ patch, before, after, outcomes });
  }
  return steps;
}

function asWritten(change: FileChange, state: FileOutcome['state'], problems: readonly Problem[] = []): FileOutcome {
  return { change, state, hunks: placeAsWritten(change.hunks), problems };
}

function withdrawn(outcome: FileOutcome): FileOutcome {
  return outcome.state === 'applied' ? asWritten(outcome.change, 'hunks-only') : outcome;
}

function writesOf({ change, after }: FileOutcome): [string, SourceFile | undefined][] {
  const written: [string, SourceFile | undefined] = [change.path, after];
  return change.kind === 'renamed' ? [[change.oldPath, undefined], written] : [written];
}

async function applyFile(change: FileChange, files: PatchedFiles, hasTree: boolean): Promise<FileOutcome> {
  const fail = (reason: string) => asWritten(change, 'hunks-only', [{ file: change.path, reason }]);
  const [before, target] = await Promise.all([files.load(change.oldPath), files.load(change.path)]);
  if (change.kind !== 'created' && !before) {
    return hasTree ? fail(`the tree has no ${change.oldPath}`) : asWritten(change, 'hunks-only');
  }
  if (target && (change.kind === 'created' || change.path !== change.oldPath)) {
    return fail('the tree already has a different file of this name');
  }
  const applied = applyHunks(before?.text ?? '', change);
  if (applied.failures.length > 0) {
    const isExcerpt = !hasTree && change.hunks.some(({ lacks }) => lacks === 'changes');
    const problems = isExcerpt ? [] : applied.failures.map((failure) => ({ file: change.path, ...failure }));
    return asWritten(change, 'hunks-only', problems);
  }
  if (change.kind === 'deleted' && change.hunks.length > 0 && applied.text.trim()) {
    return fail('the file holds more than the patch deletes');
  }
  const after = change.kind === 'deleted' ? undefined : new SourceFile(change.path, applied.text);
  return {
    change,
    state: 'applied',
    hunks: applied.hunks,
    before,
    after,
    problems: [],
    remark: remarkOn(change, applied),
  };
}

function remarkOn({ path }: FileChange, { offset, loose, fuzzy }: Application): string | undefined {
  if (fuzzy.length > 0) {
    const hunks = `${fuzzy.length > 1 ? 'hunks' : 'hunk'} ${listOf(fuzzy)}`;
    return `${path} applies only with fuzz, which git am refuses: the lines around ${hunks} have changed.`;
  }
  if (loose) return `${path} applies only with white space ignored.`;
  return offset
    ? `${path} applies ${counted(Math.abs(offset), 'line')} ${offset < 0 ? 'earlier' : 'later'} than the patch says.`
    : undefined;
}

/** Later patches may have rewritten an earlier one's lines, so each file's changes are undone from the last back. */
async function alreadyApplied(patches: readonly Patch[], files: PatchedFiles): Promise<Set<FileChange>> {
  const histories = new Map<string, FileChange[]>();
  for (const change of patches.flatMap((patch) => patch.files)) {
    const history = [...(histories.get(change.oldPath) ?? []), change];
    if (change.kind === 'renamed') histories.delete(change.oldPath);
    histories.set(change.path, change.kind === 'copied' ? [change] : history);
  }
  const present = new Set<FileChange>();
  for (const history of histories.values()) {
    for (let count = history.length; count > 0; count--) {
      const changes = history.slice(0, count);
      if (!(await holds(files, changes))) continue;
      for (const change of changes) present.add(change);
      break;
    }
  }
  return present;
}

async function holds(files: PatchedFiles, changes: readonly FileChange[]): Promise<boolean> {
  const [first, last] = [changes[0], changes.at(-1)];
  if (!first || !last) return false;
  const [source, target] = await Promise.all([files.load(first.oldPath), files.load(last.path)]);
  if (last.kind === 'deleted') return !target && !source && first.kind !== 'created';
  if (!target || (first.kind === 'renamed' && source)) return false;
  let text = target.text;
  let offset = 0;
  let fuzzy = false;
  for (const change of changes.toReversed()) {
    const undone = applyHunks(text, reversed(change));
    if (undone.failures.length > 0) return false;
    [text, offset] = [undone.text, Math.max(offset, Math.abs(undone.offset))];
    fuzzy ||= undone.fuzzy.length > 0;
  }
  if (first.kind === 'created') return text.trim() === '';
  if (first.path !== first.oldPath) return true;
  // Where the file repeats itself, a patch may fit both ways: a whole fit wins, then the nearer, then the longer.
  const again = applyHunks(source?.text ?? '', first);
  if (again.failures.length > 0) return true;
  if (fuzzy !== again.fuzzy.length > 0) return !fuzzy;
  const distance = Math.abs(again.offset);
  return fuzzy || offset === distance ? linesOf(text).length < linesOf(target.text).length : offset < distance;
}
