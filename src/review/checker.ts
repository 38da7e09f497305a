import type { Binding } from '../bindings/load/binding';
import type { Tree } from '../dts/tree';
import type { PruModel } from '../pru/model';
import { locate, type Finding, type Sources } from '../source/finding';
import type { RuleId } from '../source/rule-ids';
import type { SourceFile } from '../source/source-file';
import type { SocName } from '../targets/socs';
import type { PatchedFiles } from './apply/patched-files';
import type { Occurrence } from './result';

export interface Target {
  readonly board: string;
  readonly overlays?: readonly string[];
  /** Read as a fragment on this SoC, whatever the file looks like. */
  readonly soc?: SocName;
  readonly fragment?: boolean;
}

export interface Checked {
  readonly findings: readonly Finding[];
  readonly sources: Sources;
}

export interface CheckedBoard extends Checked {
  readonly tree: Tree;
  readonly model: PruModel;
}

/** The analysis that a review is handed. It reads through `files` alone, and takes the bindings changed there. */
export interface Checker {
  board(files: PatchedFiles, target: Target): Promise<CheckedBoard>;
  binding(files: PatchedFiles, file: SourceFile): Promise<Checked>;
  bindingsIn(files: PatchedFiles): readonly Binding[];
}

const CAVEATS = new Set<RuleId>(['binding/no-core-schemas', 'binding/broken']);

/** What could not be checked anywhere is said once, in `caveats`, and is no finding on a patch. */
export function withCaveats(checker: Checker, caveats: Set<string>): Checker {
  const sift = <T extends Checked>(checked: T): T => {
    for (const { rule, message } of checked.findings) if (CAVEATS.has(rule)) caveats.add(`${message}.`);
    return { ...checked, findings: checked.findings.filter(({ rule }) => !CAVEATS.has(rule)) };
  };
  return {
    ...checker,
    board: (files, target) => checker.board(files, target).then(sift),
    binding: (files, file) => checker.binding(files, file).then(sift),
  };
}

export function occurrencesIn({ findings, sources }: Checked, { board, overlays }: Target): Occurrence[] {
  return findings.map((finding) => {
    // A fix is an edit to the open workspace, which a patched tree is not.
    const located = locate({ ...finding, fixes: undefined }, board, sources);
    const excerpt = sources.get(located.file)?.lineText(located.line) ?? '';
    return { ...located, overlays: overlays?.length ? overlays : undefined, excerpt };
  });
}
