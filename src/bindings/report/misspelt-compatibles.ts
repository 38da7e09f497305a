import type { Tree } from '../../dts/tree';
import { stringsOf } from '../../dts/values';
import type { Finding } from '../../source/finding';
import type { Catalog } from '../catalog';
import { literalText } from './wording';

/** What `text` was before one slip: two letters swapped, one doubled or not, the wrong separator. */
function* withSlipUndone(text: string): Generator<string> {
  for (let at = 0; at < text.length; at++) {
    const [before, char, next] = [text.slice(0, at), text.charAt(at), text.charAt(at + 1)];
    if (/\d/.test(char)) continue;
    if (/[a-z]/.test(next)) yield before + next + char + text.slice(at + 2);
    if (char === next || char === ' ') yield before + text.slice(at + 1);
    if (/[_.,\s-]/.test(char)) for (const separator of ',-') yield before + separator + text.slice(at + 1);
    yield before + char + text.slice(at);
  }
  yield text.toLowerCase();
}

function meantBy(text: string, catalog: Catalog): string | undefined {
  const near = catalog.spellsOut(text) ? [] : catalog.compatiblesLike(text);
  return near.length > 0 ? [...withSlipUndone(text)].find((it) => near.includes(it)) : undefined;
}

const LONGEST = 100;
const guesses = new WeakMap<Catalog, Map<string, string | undefined>>();

/** Other near misses are left alone: most are real devices, one letter or digit away from a relative. */
export function misspeltCompatibles(tree: Tree, catalog: Catalog): Finding[] {
  const known = guesses.get(catalog) ?? new Map<string, string | undefined>();
  guesses.set(catalog, known);
  return tree.nodes.flatMap((node) => {
    const strings = stringsOf(node.properties.get('compatible'));
    const [first] = strings;
    if (!first || first.text.length > LONGEST) return [];
    if (!known.has(first.text)) known.set(first.text, meantBy(first.text, catalog));
    const meant = known.get(first.text);
    if (!meant || strings.some(({ text }) => catalog.spellsOut(text))) return [];
    const text = JSON.stringify(meant);
    return {
      rule: 'binding/unknown-compatible',
      severity: 'note',
      message: `No binding has the compatible ${literalText(first.text)}, so none checks this node`,
      hint: `Did you mean ${text}?`,
      at: first.at,
      node: node.path,
      property: 'compatible',
      fixes: [
        {
          title: `Change to ${text}`,
          changes: [{ kind: 'set-item', node: node.path, name: 'compatible', index: 0, text }],
        },
      ],
    } satisfies Finding;
  });
}
