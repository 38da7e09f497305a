import { join } from 'node:path';
import { reviewOptionsIn } from '../analysis/options';
import { reviewInputs, ReviewRefusal } from '../analysis/review';
import { reviewAsMarkdown, reviewAsReplies } from '../analysis/review-reports';
import type { ReviewInput } from '../review/input/patch';
import type { Progress, Review } from '../review/result';
import { loadBindings } from './binding-loader';
import { diskHost, readInput, STDIN } from './disk';
import { Failure } from './failure';
import { settingsFrom } from './options';
import type { ReviewFlags } from './review-command';
import { reviewAsJson, reviewAsText } from './review-report';
import { confinedTo } from './review-tree';
import { coloursFor, printable } from './terminal';

const REPORTS: Record<ReviewFlags['format'], (review: Review) => string> = {
  text: (review) => reviewAsText(review, coloursFor(process.stdout)),
  json: reviewAsJson,
  markdown: reviewAsMarkdown,
  reply: reviewAsReplies,
};

export async function runReview(paths: readonly string[], flags: ReviewFlags): Promise<void> {
  const { options, bindingDirs } = await settingsFrom(flags);
  const { linux } = options;
  const inputs: ReviewInput[] = [];
  for (const path of [...new Set(paths)].flatMap(patchesAt)) {
    inputs.push({ name: path === '-' ? STDIN : path, content: await readInput(path) });
  }
  const review = await reviewInputs(inputs, {
    ...reviewOptionsIn(options),
    tree: linux === undefined ? undefined : { host: confinedTo(linux), root: linux },
    bindings: () => loadBindings({ linux, bindingDirs }),
    onProgress: showProgress,
  })
    .catch((error: unknown) => {
      throw error instanceof ReviewRefusal ? new Failure(error.message) : error;
    })
    .finally(showProgress);
  process.stdout.write(REPORTS[flags.format](review));
  process.exitCode = exitCodeOf(review);
}

/** A folder stands for the patches in it, as `git format-patch -o` leaves them. */
function patchesAt(path: string): string[] {
  const entries = diskHost.list(path);
  if (!Array.isArray(entries)) return [path];
  const names = entries.map(({ name }) => name).filter((name) => /\.(patch|diff|eml|mbo?x)(\.gz)?$/.test(name));
  if (names.length === 0) throw new Failure(`the folder ${path} holds no .patch, .diff, .eml or .mbox file`);
  return names.sort().map((name) => join(path, name));
}

/** One line on a terminal, which the next call replaces; no argument clears it. */
function showProgress(progress?: Progress): void {
  const { stderr } = process;
  if (!stderr.isTTY) return;
  const line = progress ? `${progress.done}/${progress.total} ${printable(progress.task)}` : '';
  stderr.write(`\r\x1b[K${line.slice(0, (stderr.columns || 80) - 1)}`);
}

function exitCodeOf({ patches, introduced }: Review): number {
  const findings = introduced.map(({ occurrences }) => occurrences[0]);
  const isIncomplete =
    patches.some(({ problems }) => problems.length > 0) || findings.some(({ rule }) => rule === 'syntax/limit');
  return isIncomplete ? 2 : Number(findings.some(({ severity }) => severity === 'error'));
}
