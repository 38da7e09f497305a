import { kindOf } from './file-kinds';
import type { Step } from './apply/apply-series';
import type { PatchedFiles } from './apply/patched-files';
import { addedLines } from './apply/placed';
import type { BuildHistory } from './build-history';
import type { Build } from './builds';
import { occurrencesIn, type CheckedBoard, type Checker } from './checker';
import { isCertain } from './excerpt/certainty';
import type { HardwareLog } from './hardware-log';
import type { Comparison, Ledger } from './ledger';
import { identityOf, pairFindings, type Snapshot } from './pairing';
import { isReached, nameOf, type Plan } from './plan';
import { boardName } from './report/wording';
import type { Progress } from './result';

interface BuildContext extends Plan {
  readonly checker: Checker;
  readonly ledger: Ledger;
  /** For each patch. */
  readonly hardware: readonly HardwareLog[];
  readonly onProgress: (progress: Progress) => void;
}

interface State extends Snapshot {
  readonly checked: CheckedBoard;
}

/** The existing boards that a new one is compared with. */
const RELATIVES = 3;

/** The usual advice, to open a kernel tree, is no use to one who has. */
const NOT_IN_TREE =
  'The tree has no such file at this point of the series, so the build fails. What depends on it is not checked.';

export async function followBuilds(context: BuildContext): Promise<void> {
  const { builds, reached, onProgress } = context;
  const total = builds.flatMap((history) =>
    reached.filter((files, index) => isReached(history[index], history[index + 1], files)),
  ).length;
  let done = 0;
  for (const history of builds) {
    const task = `Checking ${nameOf(history)}`;
    onProgress({ task, done, total });
    await followBuild(history, context, () => onProgress({ task, done: ++done, total }));
  }
}

/** Checks one build before and after each patch that reaches it. What one patch leaves is what the next one finds. */
async function followBuild(history: BuildHistory, context: BuildContext, onChecked: () => void): Promise<void> {
  const { checker, ledger, reached, hardware } = context;
  let current: State | undefined;
  await ledger.follow(async (step, index): Promise<Comparison | undefined> => {
    const [old, now] = [history[index], history[index + 1]];
    if (!isReached(old, now, reached[index] ?? new Set())) return undefined;
    const before = old && (current ?? (await check(checker, step.before, old)));
    const after = (current = now && (await check(checker, step.after, now)));
    onChecked();
    if (!now || !after) return { before: before ?? { findings: [] }, after: { findings: [] }, removed: true };

    const base =
      !before && now.overlays.length > 0 ? await check(checker, step.after, { ...now, overlays: [] }) : undefined;
    const baseline = before ?? inherited(after, base ? [base] : await relativesOf(after, step, context), step);
    const staying = new Set(pairFindings(baseline, after).values());
    const fresh = new Set(after.findings.filter((finding) => !staying.has(finding)).map(identityOf));
    const introduced = after.checked.findings.filter((finding) => fresh.has(identityOf(finding)));
    hardware[index]?.record(boardName(now), (before ?? base)?.checked.model, after.checked.model, introduced);
    return { before: baseline, after };
  });
}

async function check(checker: Checker, files: PatchedFiles, build: Build): Promise<State> {
  const checked = await checker.board(files, build);
  // An overlay that no Makefile gives a base lies on a built-in SoC, as an excerpt does.
  const findings = occurrencesIn(checked, build)
    .filter((finding) => !build.board.endsWith('.dtso') || isCertain(finding))
    .map((finding) => (finding.rule === 'syntax/include-not-found' ? { ...finding, hint: NOT_IN_TREE } : finding));
  return { checked, findings, nodes: checked.tree.byPath };
}

/** A new build is not to blame for what its SoC's files, or its base, show on others too. */
function inherited(state: State, others: readonly State[], { outcomes }: Step): Snapshot {
  const known = new Set(others.flatMap(({ findings }) => findings.map(identityOf)));
  const added = new Map(outcomes.map(({ change, hunks }) => [change.path, addedLines(hunks)]));
  return {
    findings: state.findings.filter(
      (finding) => known.has(identityOf(finding)) && !added.get(finding.file)?.has(finding.line),
    ),
  };
}

/** The existing boards that share most of its source files. */
async function relativesOf({ checked }: State, step: Step, { graph, checker }: BuildContext): Promise<State[]> {
  const shared = new Map<string, number>();
  for (const path of checked.sources.keys()) {
    if (kindOf(path) !== 'source') continue;
    for (const board of graph.reaching([path]))
      if (board.endsWith('.dts')) shared.set(board, (shared.get(board) ?? 0) + 1);
  }
  const relatives: State[] = [];
  for (const [board] of [...shared].sort((a, b) => b[1] - a[1])) {
    if (relatives.length === RELATIVES) break;
    if (await step.before.load(board))
      relatives.push(await check(checker, step.before, { name: board, board, overlays: [] }));
  }
  return relatives;
}
