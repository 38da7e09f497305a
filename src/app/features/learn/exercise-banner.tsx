import { ArrowRight, Circle, CircleCheck, Lightbulb, RotateCcw } from 'lucide-react';
import { useEffect, useState } from 'react';
import { Badge, Button, Prose } from '../../base/ui';
import { show } from '../../workspace/actions';
import { useStore } from '../../workspace/store';
import { EXERCISES, type Exercise } from './exercises';
import { standingOf, type Standing } from './goals';
import './learn.css';
import { markSolved, resume, startAfresh } from './progress';

export default function ExerciseBanner() {
  const workspaceId = useStore((state) => state.workspace.id);
  const exercise = useStore((state) => EXERCISES.find(({ id }) => id === state.workspace.tags.exercise));
  return exercise && <Strip key={workspaceId} exercise={exercise} />;
}

function Strip({ exercise }: { exercise: Exercise }) {
  const result = useStore((state) => state.result);
  const stale = useStore((state) => state.stale);
  const files = useStore((state) => state.workspace.files);
  const [hinting, setHinting] = useState(false);
  const standing = result ? standingOf(exercise.goals, result, [...files.values()]) : [];
  const solved = standing.length > 0 && standing.every(({ met }) => met);

  useEffect(() => {
    if (solved && !stale) markSolved(exercise);
  }, [solved, stale, exercise]);

  return (
    <section className="learn-strip" aria-label="Exercise" data-solved={solved}>
      <div className="grow" aria-live="polite">
        <div className="row">
          <button type="button" className="link" onClick={() => show('learn')}>
            Step {EXERCISES.indexOf(exercise) + 1} of {EXERCISES.length}
          </button>
          <h2>{exercise.title}</h2>
          {solved ? <Badge tone="success">Solved</Badge> : hinting && <Badge tone="accent">Hint</Badge>}
        </div>
        <p>
          <Prose text={solved ? exercise.moral : hinting ? exercise.hint : exercise.lesson} />
        </p>
      </div>
      <Goals standing={standing} />
      <div className="learn-actions">
        {solved ? (
          <Onward from={exercise} />
        ) : (
          <Button small icon={Lightbulb} onClick={() => setHinting(!hinting)}>
            {hinting ? 'Hide hint' : 'Show hint'}
          </Button>
        )}
        <Button
          small
          variant="ghost"
          icon={RotateCcw}
          title="This attempt stays among your workspaces"
          onClick={() => startAfresh(exercise)}
        >
          Start over
        </Button>
      </div>
    </section>
  );
}

function Goals({ standing }: { standing: readonly Standing[] }) {
  return (
    <ul className="learn-goals" aria-label="Goals">
      {standing.map(({ text, met }) => (
        <li key={text} className="row">
          {met ? (
            <CircleCheck data-tone="success" role="img" aria-label="Met" />
          ) : (
            <Circle data-tone="neutral" role="img" aria-label="Not yet" />
          )}
          <span>
            <Prose text={text} />
          </span>
        </li>
      ))}
    </ul>
  );
}

function Onward({ from }: { from: Exercise }) {
  const next = EXERCISES[EXERCISES.indexOf(from) + 1];
  return (
    <Button small variant="primary" icon={ArrowRight} onClick={() => (next ? resume(next) : show('learn'))}>
      {next ? 'Next step' : 'Finish'}
    </Button>
  );
}
