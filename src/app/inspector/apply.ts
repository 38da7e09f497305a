// Every edit that the user does not type comes through here: one undo step, and only on the text it was planned for.
import { basename } from 'pathe';
import type { Intent, PlannedEdits } from '../../analysis/edits';
import type { Finding, Fix } from '../../source/finding';
import type { RuleId } from '../../source/rule-ids';
import { applyEdits, type Span, type TextEdit } from '../../source/span';
import { sourceNameOf } from '../files/downloads';
import { addFile, applyTextEdits, notify, setOptions } from '../state/actions';
import { useStore, watch } from '../state/store';
import { workerCalls } from '../worker/calls';
import type * as calls from './worker-calls';

export const inspectorWorker = workerCalls<typeof calls>('inspector');

const MOVED_ON = 'The text changed meanwhile, so nothing was done. Try again.';

/** Actions wait their turn, so that each is planned on the text that the one before left. */
let queue: Promise<unknown> = Promise.resolve();

function refused(reason: string): false {
  notify('warning', reason);
  return false;
}

/** A DTB is shown as source but is not text, so the edit can only go into a copy. */
function offerSource(path: string, text: string, edits: readonly TextEdit[]): false {
  const run = () => {
    const source = addFile(sourceNameOf(path), applyEdits(text, edits));
    const { board, overlays } = useStore.getState().workspace.options;
    setOptions(
      board === path ? { board: source } : { overlays: overlays?.map((old) => (old === path ? source : old)) },
    );
  };
  notify('warning', `${basename(path)} is compiled, so it cannot be edited.`, {
    title: 'Make the change in a source copy',
    run,
  });
  return false;
}

async function planAndApply(plan: () => Promise<PlannedEdits>): Promise<boolean> {
  const before = useStore.getState().workspace;
  const { documentKind, modelFor } = await import('../editor/models');
  const planned = await plan();
  if (planned.refusal !== undefined) return refused(planned.refusal);
  const { edits } = planned;
  const [model] = await Promise.all(edits.map(({ file }) => modelFor(file)));
  const { id, files, options } = useStore.getState().workspace;
  if (id !== before.id || files !== before.files || options !== before.options) return refused(MOVED_ON);
  const [first] = edits;
  if (first && model && documentKind(first.file) === 'dtb') return offerSource(first.file, model.getValue(), edits);
  await applyTextEdits(edits);
  return true;
}

function inTurn(plan: () => Promise<PlannedEdits>): Promise<boolean> {
  const done = queue.then(() => planAndApply(plan));
  queue = done.catch(() => undefined);
  return done;
}

/** Resolves once the findings are those of the present text. */
export function analysed(): Promise<void> {
  return new Promise((resolve) => {
    const isOver = ({ stale, trouble } = useStore.getState()) => !stale || trouble !== undefined;
    if (isOver()) return resolve();
    const stop = watch(isOver, () => resolve(stop()));
  });
}

/** Each of these resolves to whether the edit was made, and tells the user if not. */
export function applyIntent(intent: Intent): Promise<boolean> {
  return inTurn(() => inspectorWorker.planIntent(intent));
}

/** Plans only if the present text still gives a finding that `offers` what was chosen. */
function whileOffered(offers: (finding: Finding) => boolean, plan: () => Promise<PlannedEdits>): Promise<boolean> {
  return inTurn(async () => {
    await analysed();
    const { stale, result } = useStore.getState();
    return !stale && result?.findings.some(offers) ? plan() : { refusal: MOVED_ON };
  });
}

export function applyFix({ changes }: Fix): Promise<boolean> {
  const wanted = JSON.stringify(changes);
  return whileOffered(
    ({ fixes = [] }) => fixes.some((fix) => JSON.stringify(fix.changes) === wanted),
    () => inspectorWorker.planChanges(changes),
  );
}

export function applySilence(rule: RuleId, place: Span): Promise<boolean> {
  const isThere = ({ at }: { at: Span }) => at.file === place.file && at.start === place.start;
  return whileOffered(
    (finding) => finding.rule === rule && [finding, ...(finding.related ?? [])].some(isThere),
    () => inspectorWorker.planSilence(rule, place),
  );
}
