import { counted } from '../../../source/words';
import { ToneIcon, type Tone } from '../../base/ui';
import { useStore } from '../../workspace/store';

export function ProblemCounts() {
  const findings = useStore((state) => state.result?.located);
  return (
    <div className="problem-counts" role="status" aria-label="Problem counts">
      {findings?.[0]?.severity === 'note' && <Count tone="success" text="No errors" />}
      {(['error', 'warning', 'note'] as const).map((severity) => {
        const count = findings?.filter((finding) => finding.severity === severity).length;
        return count ? <Count key={severity} tone={severity} text={counted(count, severity)} /> : null;
      })}
    </div>
  );
}

function Count({ tone, text }: { tone: Tone; text: string }) {
  return (
    <span className="row">
      <span className="row" aria-hidden>
        <ToneIcon tone={tone} />
      </span>
      {text}
    </span>
  );
}
