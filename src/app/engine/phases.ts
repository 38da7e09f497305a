// One analysis runs at a time, and its answer is dropped if the text has moved on.

export type Phase =
  /** The last analysis was of the present text. */
  | 'idle'
  /** One is about to start, and will see every change until then. */
  | 'due'
  | 'analysing'
  /** The one that runs is of an earlier text. */
  | 'overtaken'
  /** The present text stopped the worker, and would only do so again. */
  | 'halted';

export type PhaseEvent = 'change' | 'start' | 'end' | 'stop';

const NEXT: Readonly<Record<Phase, Partial<Record<PhaseEvent, Phase>>>> = {
  idle: { change: 'due' },
  due: { start: 'analysing' },
  analysing: { change: 'overtaken', end: 'idle', stop: 'halted' },
  overtaken: { end: 'due', stop: 'due' },
  halted: { change: 'due' },
};

export const phaseAfter = (phase: Phase, event: PhaseEvent): Phase => NEXT[phase][event] ?? phase;

export const isBusy = (phase: Phase): boolean => phase !== 'idle' && phase !== 'halted';
