import type { Analysis } from '../../analysis/analysis';
import {
  consumerPreview,
  consumerRefusal,
  editsForChanges,
  editsForIntent,
  editsForSilence,
  type ConsumerKind,
  type ConsumerRequest,
  type Intent,
  type Outcome,
} from '../../analysis/edits';
import type { Change } from '../../source/change';
import type { RuleId } from '../../source/rule-ids';
import type { Span } from '../../source/span';
import type { WorkerContext } from '../worker/protocol';

function withBoard<T>({ analysis }: WorkerContext, answer: (analysis: Analysis) => Outcome<T>): Outcome<T> {
  return analysis ? answer(analysis) : { refusal: 'Choose a board first.' };
}

export function planChanges(context: WorkerContext, changes: readonly Change[]) {
  return withBoard(context, (analysis) => editsForChanges(analysis, changes));
}

export function planIntent(context: WorkerContext, intent: Intent) {
  return withBoard(context, (analysis) => editsForIntent(analysis, intent));
}

export function planSilence(context: WorkerContext, rule: RuleId, at: Span) {
  return withBoard(context, (analysis) => editsForSilence(analysis, rule, at));
}

/** For each kind, the reason that each subsystem cannot have it, if there is one. */
export function consumerOffers({ analysis }: WorkerContext, kinds: readonly ConsumerKind[]) {
  return kinds.flatMap((kind) =>
    (analysis?.model.subsystems ?? []).map(({ path: subsystem }) => {
      return { kind, subsystem, refusal: analysis && consumerRefusal(analysis, { kind, subsystem }) };
    }),
  );
}

export function previewConsumer(context: WorkerContext, request: ConsumerRequest) {
  return withBoard(context, (analysis) => consumerPreview(analysis, request));
}
