import { compile } from '../../dts/compile';
import type { Request } from '../../dts/compiled';
import type { Tree } from '../../dts/tree';
import { stringsOf, textsIn } from '../../dts/values';
import { FileStore } from '../../source/file-store';
import type { Finding, Sources } from '../../source/finding';
import type { RuleId } from '../../source/rule-ids';
import type { Span } from '../../source/span';
import { nearNames } from '../../source/words';
import { isPattern } from '../catalog';
import type { BindingLibrary } from '../library';
import type { Binding } from '../load/binding';
import { patternOf } from '../pattern';
import { didYouMean, literalText } from '../report/wording';
import { ExampleSource, WRAPPER_PATH, type Example } from './example-source';

export interface ExampleSetting {
  readonly files: FileStore;
  /** It has the binding. */
  readonly library: BindingLibrary;
  readonly request: Pick<Request, 'includeRoots' | 'defines'>;
}

/** The first two have findings of their own in a binding's file, and the kernel turns the last off for examples. */
const NOT_FOR_EXAMPLES: readonly RuleId[] = [
  'binding/unresolved-ref',
  'binding/unknown-compatible',
  'tree/interrupt-provider',
];

/** Made-up devices, which examples may use freely. */
const STAND_IN = /^(?:foo|test,|example,)/;

function unmatchedCompatibles(tree: Tree, binding: Binding, library: BindingLibrary): Finding[] {
  const { catalog } = library;
  const isUsed = tree.nodes.some(
    (node) =>
      textsIn(node, 'compatible').some((it) => binding.summary.compatibles.includes(it)) ||
      library.bindingsFor(tree, node).some(({ id }) => id === binding.id),
  );
  const isKnown = (text: string): boolean =>
    catalog.spellsOut(text) ||
    [...catalog.bindings.values()].some(({ summary: { compatibles, otherCompatibles } }) =>
      // A pattern that takes nearly anything documents nothing.
      [...compatibles, ...otherCompatibles].some(
        (it) => isPattern(it) && /^\^.*\$$/.test(it) && !/\.[+*]|^\^\[a-zA-Z0-9\]/.test(it) && patternOf(it).test(text),
      ),
    );

  return tree.nodes.flatMap((node) => {
    const unknown = stringsOf(node.properties.get('compatible')).find(({ text }) => !isKnown(text));
    if (!unknown || WRAPPER_PATH.test(node.path)) return [];
    const own = binding.summary.compatibles.filter((it) => !isPattern(it));
    const isMeantForIt =
      !isUsed && own.length > 0 && node.children.every(({ properties }) => !properties.has('compatible'));
    if (!isMeantForIt && STAND_IN.test(unknown.text)) return [];
    const isCertain = isMeantForIt || (catalog.hasKernel && catalog.hasCoreSchemas);
    const near = nearNames(unknown.text, own);
    return {
      rule: 'binding/unmatched-example',
      severity: isCertain || (!isUsed && near.length > 0) ? 'error' : 'note',
      message: `No ${isCertain ? '' : 'loaded '}binding has the compatible ${literalText(unknown.text)}`,
      hint: didYouMean(near.map(literalText)) ?? 'Until one has, nothing checks that string.',
      at: unknown.at,
      node: node.path,
      property: 'compatible',
      binding: binding.id,
    } satisfies Finding;
  });
}

/** Compiles and validates the examples. The findings lie in the YAML, or in a header among the `sources`. */
export async function checkExamples(
  binding: Binding,
  examples: readonly Example[],
  { files, library, request }: ExampleSetting,
): Promise<{ findings: Finding[]; sources: Sources }> {
  const source = new ExampleSource(examples);
  const board = `${binding.path}.example.dts`;
  const store = new FileStore({ read: async (path) => (await files.load(path))?.content, list: () => undefined });
  store.set(board, source.text);
  const { tree, findings, sources, inclusions } = await store.settle(() => compile(store, { ...request, board }));

  const isBuilt = !findings.some(({ rule, severity }) => severity === 'error' && rule.startsWith('syntax/'));
  const isSampled = ({ node }: Finding): boolean =>
    node === undefined || !WRAPPER_PATH.test(node) || (node === '/' && !tree.byPath.has('/example-0'));
  const judged = isBuilt ? [...library.validate(tree), ...unmatchedCompatibles(tree, binding, library)] : [];
  const unmatched = new Set(
    judged
      .filter(({ rule, property }) => rule === 'binding/value' && property === 'compatible')
      .map(({ node }) => node),
  );
  const isHeaderFromKernel = ({ at }: Finding): boolean =>
    !library.catalog.hasKernel &&
    inclusions.some((it) => !it.path && it.at.start === at.start && it.name.startsWith('dt-bindings/'));

  const place = (span: Span): Span => (span.file === board ? (source.placeOf(span) ?? span) : span);
  return {
    findings: [...findings, ...judged]
      .filter((finding) => isSampled(finding) && !NOT_FOR_EXAMPLES.includes(finding.rule))
      .filter(({ rule, node }) => rule !== 'binding/unmatched-example' || !unmatched.has(node))
      .map((finding) => ({
        ...finding,
        ...(isHeaderFromKernel(finding) && {
          severity: 'note',
          hint: 'The examples went unchecked. Name a kernel tree to take the header from.',
        }),
        at: place(finding.at),
        related: finding.related?.map((it) => ({ ...it, at: place(it.at) })),
        fixes: undefined,
      })),
    sources: new Map([...sources].filter(([path]) => path !== board)),
  };
}
