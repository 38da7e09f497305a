import { CircleCheck } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { LogExplanation } from '../../../analysis/boot-log';
import { counted } from '../../../source/words';
import { Button, Callout, EmptyState, TextArea } from '../../base/ui';
import { queries, useAnswer } from '../../engine/queries';
import { FindingLine } from '../../workbench/findings/finding-line';
import { show } from '../../workspace/actions';
import './boot-log.css';
import { useLog } from './log-store';

const worker = queries('log');
const MOST_SHOWN = 200;

export default function BootLogView() {
  const text = useLog((state) => state.text);
  const [editing, setEditing] = useState(false);
  const [actedOn, setActedOn] = useState(false);
  const change = (next: string) => useLog.setState({ text: next });
  const enter = (nowEditing: boolean) => {
    setEditing(nowEditing);
    setActedOn(true);
  };
  if (editing || text.trim() === '') {
    return (
      <div className="boot-log-form">
        <TextArea
          aria-label="Kernel log"
          placeholder="Paste the output of dmesg here. Messages of the PRU drivers, remoteproc and pinctrl are explained and traced to your tree."
          autoFocus={actedOn}
          value={text}
          onChange={({ target, nativeEvent }) => {
            change(target.value);
            enter(!(nativeEvent instanceof InputEvent && nativeEvent.inputType === 'insertFromPaste'));
          }}
        />
        {text.trim() !== '' && (
          <Button small variant="primary" onClick={() => enter(false)}>
            Explain
          </Button>
        )}
      </div>
    );
  }
  const actions = (
    <>
      <Button small variant="ghost" autoFocus={actedOn} onClick={() => enter(true)}>
        Edit log
      </Button>
      <Button
        small
        variant="ghost"
        onClick={() => {
          change('');
          enter(false);
        }}
      >
        Clear
      </Button>
    </>
  );
  return <Answer text={text} actions={actions} />;
}

function Answer({ text, actions }: { text: string; actions: ReactNode }) {
  const answer = useAnswer(worker.explain, text);
  const entries = answer && 'entries' in answer ? answer.entries : undefined;
  const lines = counted(text.trimEnd().split('\n').length, 'line');
  return (
    <>
      <div className="boot-log-bar row">
        <span className="grow muted" role="status">
          {entries ? `${counted(entries.length, 'known message')} in ${lines}` : lines}
          {entries && entries.length > MOST_SHOWN && `; the first ${MOST_SHOWN} are shown`}
        </span>
        {actions}
      </div>
      {answer && 'refusal' in answer && <Callout tone="error">{answer.refusal}</Callout>}
      {entries?.length === 0 && (
        <EmptyState title="Nothing here that the rules know" icon={CircleCheck}>
          A disabled subsystem, a wrong mux and a route to the wrong host log nothing, so see Problems too.
        </EmptyState>
      )}
      {!!entries?.length && (
        <ul className="boot-log" aria-label="Known messages">
          {entries.slice(0, MOST_SHOWN).map((entry) => (
            <Entry key={entry.text} entry={entry} />
          ))}
        </ul>
      )}
    </>
  );
}

function Entry({ entry: { line, text, times, meaning, rules, findings, remark } }: { entry: LogExplanation }) {
  return (
    <li>
      <p className="boot-log-line mono muted">
        <span className="grow">{text}</span>
        <span>
          line {line}
          {times > 1 && ` ×${times}`}
        </span>
      </p>
      <p className="boot-log-meaning">{meaning}</p>
      {findings.map((finding, index) => (
        <FindingLine key={index} finding={finding} />
      ))}
      {findings.length === 0 && (
        <p className="muted">
          {remark} See{' '}
          {rules.map((rule, index) => (
            <span key={rule}>
              {index > 0 && ', '}
              <button type="button" className="link mono" onClick={() => show('rules', rule)}>
                {rule}
              </button>
            </span>
          ))}
          .
        </p>
      )}
    </li>
  );
}
