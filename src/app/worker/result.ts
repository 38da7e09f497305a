import type { Analysis, Options } from '../../analysis/analysis';
import type { BindingReport } from '../../analysis/binding-check';
import { locate, type Severity } from '../../source/finding';
import { resolveKernel } from '../../targets/kernels';
import type { Result } from './protocol';

const SEVERITIES: readonly Severity[] = ['error', 'warning', 'note'];

type Checked = Pick<Analysis, 'options' | 'builtInSoc' | 'model' | 'sources' | 'inclusions' | 'findings'>;

/** Stands in for the analysis while only bindings are checked. */
export function withoutBoard(options: Options): Checked {
  return {
    options,
    model: { kernel: resolveKernel(options.kernel), subsystems: [], consumers: [] },
    sources: new Map(),
    inclusions: [],
    findings: [],
  };
}

export function resultOf(analysis: Checked, reports: readonly BindingReport[], bindingSummary: string): Result {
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
