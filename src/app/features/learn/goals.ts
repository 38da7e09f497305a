// What an exercise asks for, in terms of the model and the findings, so that any correct tree solves it.
import type { Analysis } from '../../../analysis/analysis';
import type { Consumer, Core, PruModel, Route } from '../../../pru/model';

export interface Goal {
  /** Backticks mark code. */
  readonly text: string;
  readonly isMet: (model: PruModel) => boolean;
}

export interface Standing {
  readonly text: string;
  readonly met: boolean;
}

type Attempt = Pick<Analysis, 'model' | 'findings' | 'options' | 'builtInSoc'>;

/** Each goal, and last the one that all exercises share. `files` are the contents of the workspace. */
export function standingOf(goals: readonly Goal[], attempt: Attempt, files: readonly unknown[]): Standing[] {
  return [...goals.map(({ text, isMet }) => ({ text, met: isMet(attempt.model) })), cleanBoard(attempt, files)];
}

function cleanBoard({ findings, options, builtInSoc }: Attempt, files: readonly unknown[]): Standing {
  // A fragment is forgiven whatever a board would enable.
  if (builtInSoc) return { text: 'It is a whole board, with `/dts-v1/;`', met: false };
  const silenced = files.some((file) => typeof file === 'string' && file.includes('prudent-ignore'));
  if (silenced || options.silenced?.length) return { text: 'No rule is silenced', met: false };
  return { text: 'No errors or warnings', met: findings.every(({ severity }) => severity === 'note') };
}

export function enabledCores({ subsystems }: PruModel): Core[] {
  return subsystems.flatMap(({ cores }) => cores).filter(({ enabled }) => enabled);
}

export function enabledConsumer({ consumers }: PruModel, compatible: string): Consumer | undefined {
  return consumers.find((consumer) => consumer.enabled && consumer.compatible === compatible);
}

/** The enabled cores that this consumer alone owns. */
export function ownCores(model: PruModel, compatible: string): Core[] {
  const path = enabledConsumer(model, compatible)?.path;
  return enabledCores(model).filter(({ owners }) => owners.length === 1 && owners[0] === path);
}

/** The consumer's route for `event`, if it ends at a line to Linux and shares its channel only with that line. */
export function routeToLinux(model: PruModel, compatible: string, event: number): Route | undefined {
  const path = enabledConsumer(model, compatible)?.path;
  return model.subsystems.flatMap(({ routes, controller }) =>
    routes.filter(
      (route) =>
        route.owner === path &&
        route.event === event &&
        controller?.lines.some(({ host, reserved }) => host === route.host && !reserved) &&
        routes.every((other) => !other.enabled || other.channel !== route.channel || other.host === route.host),
    ),
  )[0];
}
