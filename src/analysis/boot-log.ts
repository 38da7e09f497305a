import { explainLog, type LogEntry } from '../rules/log/explain-log';
import { locate, type LocatedFinding } from '../source/finding';
import { sizeText } from '../source/words';
import type { Analysis } from './analysis';

export interface LogExplanation extends Omit<LogEntry, 'findings'> {
  readonly findings: readonly LocatedFinding[];
  /** Set where a tree was checked and none of its findings leads to this line. */
  readonly remark?: string;
}

export type LogAnswer = { readonly entries: readonly LogExplanation[] } | { readonly refusal: string };

/** The kernel's own buffer is at most half of this. */
const LONGEST_LOG = 16 << 20;

/** What the known lines of a boot log mean, and which findings of the tree, if there is one, cause them. */
export function explainBootLog(log: string, analysis?: Analysis): LogAnswer {
  if (log.length > LONGEST_LOG) return { refusal: `The log is longer than the limit of ${sizeText(LONGEST_LOG)}.` };
  const entries = explainLog(log, analysis).map((entry) => ({
    ...entry,
    findings: analysis
      ? entry.findings.map((finding) => locate(finding, analysis.options.board, analysis.sources))
      : [],
    remark: analysis && entry.findings.length === 0 ? whyNone(entry, analysis) : undefined,
  }));
  return { entries };
}

function whyNone({ rules }: LogEntry, { options }: Analysis): string {
  if (!options.firmware && rules.some((rule) => /^(?:firmware\/|intc\/.*-conflict)/.test(rule))) {
    return 'The tree alone does not show this. Give the firmware files to have them checked with it.';
  }
  return 'Nothing found in this tree causes this. The board may have booted another tree, or other overlays.';
}
