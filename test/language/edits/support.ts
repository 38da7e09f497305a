import { editsFor } from '../../../src/language/edits/edits-for';
import { changesFor } from '../../../src/language/edits/intents/changes-for';
import { applyEdits } from '../../../src/source/span';
import { analyseText } from '../../support/analyse';

/** The user's own file (the last overlay, or else the board) after `changes`. */
export function ownTextAfter(analysis, changes) {
  const file = analysis.options.overlays?.at(-1) ?? analysis.options.board;
  return applyEdits(analysis.sources.get(file).text, editsFor(changes, analysis));
}

export async function textAfter(text, changes, options) {
  return ownTextAfter(await analyseText(text, options), changes);
}

/** The text after each intent in turn. An intent may be a function of the analysis so far. */
export async function textAfterIntents(text, intents, options) {
  let current = text;
  for (const intent of intents) {
    const analysis = await analyseText(current, options);
    current = ownTextAfter(analysis, changesFor(typeof intent === 'function' ? intent(analysis) : intent, analysis));
  }
  return current;
}

export const pathOf = ({ tree }, label) => tree.byLabel.get(label).path;
