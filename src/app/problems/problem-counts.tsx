import { counted } from '../../source/words';
import { useStore } from '../state/store';
import { ToneIcon } from '../ui';

export function ProblemCounts() {
  const findings = useStore((state) => state.result?.located);
  return (
    <div className="problem-counts" role="status" aria-label="Problem counts">
      {(['error', 'warning', 'note'] as const).map((severity) => {
        const count = findings?.filter((finding) => finding.severity === severity).length;
        return count ? (
          <span key={severity} className="row">
            <span className="row" aria-hidden>
              <ToneIcon tone={severity} />
            </span>
            {counted(count, severity)}
          </span>
        ) : null;
      })}
    </div>
  );
}
