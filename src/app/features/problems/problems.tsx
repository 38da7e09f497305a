import { ChevronDown, ChevronRight, CircleCheck } from 'lucide-react';
import { basename } from 'pathe';
import { useState } from 'react';
import type { LocatedFinding } from '../../../source/finding';
import { touches } from '../../../source/span';
import { counted } from '../../../source/words';
import { Button, EmptyState, Prose, ToneIcon } from '../../base/ui';
import { placeText, ProblemDetail } from '../../workbench/findings/problem-detail';
import { reveal } from '../../workspace/actions';
import { useStore } from '../../workspace/store';
import { scopeTest, useScope } from './scope';

const PAGE = 100;

export default function Problems() {
  const result = useStore((state) => state.result);
  const loading = useStore((state) => state.bindingProgress !== undefined);
  const scope = useScope();
  const activeFile = useStore((state) => state.workspace.activeFile);
  const [limit, setLimit] = useState(PAGE);
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map());
  if (!result) return null;

  const { findings, missingIncludes, model, options } = result;
  if (findings.length === 0) {
    return (
      <EmptyState icon={CircleCheck} title={loading ? 'No problems so far' : 'No problems'}>
        {loading
          ? 'More bindings are loading.'
          : `${basename(options.board) || 'Each open binding'} is checked as you type.`}
      </EmptyState>
    );
  }
  const located = result.located.filter(scopeTest(scope, model, activeFile));
  const hidden = findings.length - located.length;
  // An open row fills a low pane, and must not hide other faults. Those that follow a missing include are its echo.
  const firstIsOpen = (located[1]?.severity ?? 'note') === 'note' || missingIncludes.length > 0;
  const keys = keysOf(located.slice(0, limit));
  return (
    <ul className="problems" aria-label="Problems">
      {[...keys].map(([key, finding], index) => {
        const open = toggled.get(key) ?? (index === 0 && firstIsOpen);
        const at = findings[result.located.indexOf(finding)]?.at;
        const missing = missingIncludes.find((include) => at && touches(include.at, at.file, at.start));
        return (
          <li key={key}>
            <ProblemRow finding={finding} open={open} onToggle={() => setToggled(new Map(toggled).set(key, !open))} />
            {open && <ProblemDetail finding={finding} missingInclude={missing} />}
          </li>
        );
      })}
      {located.length > limit && (
        <li className="padded">
          <Button small onClick={() => setLimit(limit + 5 * PAGE)}>
            Show more of {counted(located.length, 'problem')}
          </Button>
        </li>
      )}
      {hidden > 0 && (
        <li className="row problems-hidden">
          <span className="muted">{counted(hidden, 'problem')} elsewhere</span>
          <button type="button" className="link" onClick={() => useScope.setState('all', true)}>
            Show all
          </button>
        </li>
      )}
    </ul>
  );
}

/** Keys without line numbers, so that a row stays open while the text above it is edited. */
function keysOf(findings: readonly LocatedFinding[]): Map<string, LocatedFinding> {
  const keyed = new Map<string, LocatedFinding>();
  for (const finding of findings) {
    const key = [finding.rule, finding.node, finding.message].join(' ');
    keyed.set(keyed.has(key) ? `${key} ${keyed.size}` : key, finding);
  }
  return keyed;
}

function ProblemRow({ finding, open, onToggle }: { finding: LocatedFinding; open: boolean; onToggle: () => void }) {
  const Chevron = open ? ChevronDown : ChevronRight;
  const choose = () => {
    if (!open) reveal(finding, { focus: false });
    onToggle();
  };
  return (
    <div className="problem-row">
      <button type="button" className="problem-summary" aria-expanded={open} onClick={choose}>
        <Chevron className="muted" />
        <ToneIcon tone={finding.severity} />
        <span className="grow">
          <Prose text={finding.message} />
        </span>
      </button>
      <button
        type="button"
        className="problem-place"
        aria-label={placeText(finding)}
        title={finding.file}
        onClick={() => reveal(finding)}
      >
        <span className="truncate">{basename(finding.file)}</span>:{finding.line}
      </button>
    </div>
  );
}
