import type { Finding, Fix } from '../../source/finding';
import type { RuleId } from '../../source/rule-ids';
import type { Span } from '../../source/span';
import { documentKind, pathOf, rangeOf } from '../editor/models';
import { monaco } from '../editor/monaco';
import { attempt } from '../state/actions';
import { useStore } from '../state/store';
import { analysed, applySilence } from './apply';
import { makeFix } from './fix';

const FIX = 'prudent.fix';
const SILENCE = 'prudent.silence';

function action(title: string, id: string, ...args: unknown[]): monaco.languages.CodeAction {
  return { title, kind: 'quickfix', command: { id, title, arguments: args } };
}

/** The findings with a place on the lines of `range`, the one under the cursor first. */
function findingsAt(model: monaco.editor.ITextModel, range: monaco.Range): { finding: Finding; at: Span }[] {
  const file = pathOf(model.uri);
  const lines = new monaco.Range(
    range.startLineNumber,
    1,
    range.endLineNumber,
    model.getLineMaxColumn(range.endLineNumber),
  );
  const meets = (at: Span, wanted: monaco.Range) =>
    at.file === file && monaco.Range.areIntersectingOrTouching(rangeOf(model, at), wanted);
  const found = (useStore.getState().result?.findings ?? []).flatMap((finding) => {
    const at = [finding, ...(finding.related ?? [])].find((place) => meets(place.at, lines))?.at;
    return at ? [{ finding, at }] : [];
  });
  return found.sort((a, b) => Number(meets(b.at, range)) - Number(meets(a.at, range)));
}

async function provideCodeActions(
  model: monaco.editor.ITextModel,
  range: monaco.Range,
): Promise<monaco.languages.CodeActionList> {
  await analysed();
  const found = model.isDisposed() || useStore.getState().stale ? [] : findingsAt(model, model.validateRange(range));
  const fixes = found.flatMap(({ finding }) => finding.fixes ?? []);
  const silenceable = found.filter(
    ({ finding, at }) =>
      model.getLanguageId() === 'dts' && documentKind(at.file) === 'text' && !finding.rule.startsWith('syntax/'),
  );
  const actions = [
    ...fixes.map((fix, index) => ({ ...action(fix.title, FIX, fix), isPreferred: index === 0 })),
    ...silenceable.map(({ finding: { rule }, at }) => action(`Silence ${rule} here`, SILENCE, rule, at)),
  ];
  return { actions: [...new Map(actions.map((each) => [each.title, each])).values()], dispose: () => undefined };
}

export function registerQuickFixes(): void {
  monaco.editor.registerCommand(FIX, (_, fix: Fix) => attempt(() => makeFix(fix)));
  monaco.editor.registerCommand(SILENCE, (_, rule: RuleId, at: Span) => attempt(() => applySilence(rule, at)));
  monaco.languages.registerCodeActionProvider(
    ['dts', 'yaml'],
    { provideCodeActions },
    { providedCodeActionKinds: ['quickfix'] },
  );
}
