import { ArrowRight, Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { CURRENT_EXAMPLES, OLD_EXAMPLES, type Example } from '../../../../examples/gallery';
import { SOC_FACTS } from '../../../targets/socs';
import { Badge, Button, Prose } from '../../base/ui';
import { openWorkspace, show } from '../../workspace/actions';
import { seedOf } from '../../workspace/examples';
import { useStore } from '../../workspace/store';
import { EXERCISES, type Exercise } from './exercises';
import './learn.css';
import { isSolved, resume } from './progress';

export default function LearnView() {
  // This page stays mounted, and progress is made while it is hidden.
  useStore((state) => state.shown);
  const compare = (
    <Button small onClick={() => show('socs')}>
      Compare the SoCs
    </Button>
  );
  return (
    <div className="learn">
      <GuidedPath />
      <Shelf
        title="Examples"
        note="Each opens in a workspace of its own, so your work stays as it is."
        action={compare}
      >
        {CURRENT_EXAMPLES.map((example) => (
          <ExampleCard key={example.title} example={example} />
        ))}
      </Shelf>
      <Shelf
        title="Old kernels"
        note="Forms that you will meet in guides and forums. None of them works from Linux 5.10 on."
      >
        {OLD_EXAMPLES.map((example) => (
          <ExampleCard key={example.title} example={example} />
        ))}
      </Shelf>
    </div>
  );
}

function GuidedPath() {
  const solved = EXERCISES.filter(isSolved);
  const next = EXERCISES.find((exercise) => !solved.includes(exercise));
  const action = (
    <>
      <span className="muted">
        {solved.length} of {EXERCISES.length} solved
      </span>
      {next && (
        <Button variant="primary" icon={ArrowRight} onClick={() => resume(next)}>
          {solved.length > 0 ? 'Continue' : 'Start'}
        </Button>
      )}
    </>
  );
  return (
    <Shelf
      steps
      title="Guided path"
      note="Each board starts broken. Mend it, and the same rules that check real boards say when it is right."
      action={action}
    >
      {EXERCISES.map((exercise) => (
        <StepCard key={exercise.id} exercise={exercise} solved={solved.includes(exercise)} isNext={exercise === next} />
      ))}
    </Shelf>
  );
}

interface ShelfProps {
  readonly title: string;
  readonly note: string;
  readonly steps?: boolean;
  readonly action?: ReactNode;
  readonly children: ReactNode;
}

function Shelf({ title, note, steps, action, children }: ShelfProps) {
  return (
    <section className="stack" aria-label={title}>
      <div className="row">
        <div className="grow">
          <h2>{title}</h2>
          <p className="muted">{note}</p>
        </div>
        {action}
      </div>
      <div className={steps ? 'learn-cards learn-steps' : 'learn-cards'}>{children}</div>
    </section>
  );
}

function StepCard({ exercise, solved, isNext }: { exercise: Exercise; solved: boolean; isNext: boolean }) {
  return (
    <button type="button" className="card learn-step" onClick={() => resume(exercise)}>
      <span className="learn-number" data-tone={solved ? 'success' : isNext ? 'accent' : 'neutral'}>
        {solved ? <Check role="img" aria-label="Solved" /> : EXERCISES.indexOf(exercise) + 1}
      </span>
      <strong>{exercise.title}</strong>
      <span className="muted">
        <Prose text={exercise.summary} />
      </span>
    </button>
  );
}

function ExampleCard({ example }: { example: Example }) {
  const { title, summary, soc } = example;
  return (
    <button type="button" className="card learn-example" onClick={() => openWorkspace(seedOf(example))}>
      <span className="row">
        <strong className="grow">{title}</strong>
        <Badge>{SOC_FACTS[soc].title}</Badge>
      </span>
      <span className="muted">
        <Prose text={summary} />
      </span>
    </button>
  );
}
