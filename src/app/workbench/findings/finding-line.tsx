import { ChevronRight } from 'lucide-react';
import type { LocatedFinding } from '../../../source/finding';
import { ToneIcon } from '../../base/ui';
import { reveal } from '../../workspace/actions';
import './finding-line.css';
import { placeText, ProblemDetail } from './problem-detail';

/** A finding inside another view. It opens to its advice and fixes. */
export function FindingLine({ finding }: { finding: LocatedFinding }) {
  return (
    <div className="finding-line" data-tone={finding.severity}>
      <details className="grow">
        <summary>
          <ChevronRight />
          <ToneIcon tone={finding.severity} />
          <span>{finding.message}</span>
        </summary>
        <ProblemDetail finding={finding} />
      </details>
      <button type="button" className="link truncate" title={finding.file} onClick={() => reveal(finding)}>
        {placeText(finding)}
      </button>
    </div>
  );
}
