import type { Analysis } from '../../analysis/analysis';
import type { BindingReport } from '../../analysis/binding-check';
import { locate, type Severity } from '../../source/finding';
import type { Result } from './protocol';

const SEVERITIES: readonly Severity[] = ['error', 'warning', 'note'];

export function resultOf(analysis: Analysis, reports: readonly BindingReport[], bindingSummary: string): Result {
  const { options, builtInSoc, model, sources, inclusions } = analysis;
  const all = [analysis, ...reports].flatMap((report) =>
    report.findings.map((finding) => ({ finding, located: locate(finding, options.board, report.sources) })),
  );
  const sorted = SEVERITIES.flatMap((severity) => all.filter(({ finding }) => finding.severity === severity));
  return {
    options,
    builtInSoc,
    model,
    findings: sorted.map(({ finding }) => finding),
    located: sorted.map(({ located }) => located),
    sources: [...sources.keys()],
    missingIncludes: inclusions.filter(({ path }) => path === undefined),
    bindingSummary,
  };
}
