import { Wrench } from 'lucide-react';
import { worstOf, type DrawnFinding } from '../../../diagram/faults';
import type { Finding } from '../../../source/finding';
import { attempt } from '../../base/notices';
import { Button, Callout, Prose, ToneIcon } from '../../base/ui';
import { makeFix } from '../../workbench/changes/fix';
import { reveal } from '../../workspace/actions';

export function Findings({ findings }: { findings: readonly Finding[] }) {
  return findings.map(({ severity, message, hint, at, fixes = [] }, index) => (
    <Callout key={index} tone={severity}>
      <button type="button" title={hint} onClick={() => reveal(at)}>
        <Prose text={message} />
      </button>
      {fixes.length > 0 && (
        <div className="inspector-fixes">
          {fixes.map((fix) => (
            <Button key={fix.title} small icon={Wrench} onClick={() => attempt(() => makeFix(fix))}>
              {fix.title}
            </Button>
          ))}
        </div>
      )}
    </Callout>
  ));
}

/** Marks a row that a finding is about. */
export function FaultMark({ findings }: { findings?: readonly DrawnFinding[] }) {
  const worst = worstOf(findings);
  return (
    worst && (
      <span className="inspector-mark" title={findings?.map(({ message }) => message).join('\n')}>
        <ToneIcon tone={worst} />
      </span>
    )
  );
}
