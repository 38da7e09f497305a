// An index over bindings that were read together, so that a check need not open each one to find those that it needs.
import { isBuiltIn } from '../../source/built-in-path';
import type { Binding, LoadedFile } from './binding';
import type { Declaration } from './declarations';

export type Topic =
  `compatible ${string}` | `compatibles like ${string}` | `property ${string}` | 'patterns' | 'select';

/** The positions on the shelf of the files that say one thing of a topic. Plain data. */
export type Mention = readonly [files: number[], declaration?: Declaration];

export interface Mentions {
  get(topic: Topic): readonly Mention[] | undefined;
}

export interface Shelf {
  readonly files: readonly LoadedFile[];
  readonly mentions: Mentions;
}

/** The same for compatibles that differ by a slip in typing: it goes by the digits, and by which letters occur. */
export function likenessOf(compatible: string): Topic {
  let [letters, digits] = [0, ''];
  for (let at = 0; at < compatible.length; at++) {
    const code = compatible.charCodeAt(at);
    if (code >= 48 && code <= 57) digits += code - 48;
    else if ((code | 32) >= 97 && (code | 32) <= 122) letters |= 1 << (code & 31);
  }
  return `compatibles like ${letters} ${digits}`;
}

export function mentionsIn(files: readonly LoadedFile[]): Map<Topic, Mention[]> {
  const byTopic = new Map<Topic, Mention[]>();
  const byContent = new Map<string, Mention>();
  const add = (position: number, topic: Topic, declaration?: Declaration): void => {
    const content = declaration ? `${topic} ${declaration.join()}` : topic;
    if (byContent.get(content)?.[0].push(position)) return;
    const mention: Mention = declaration ? [[position], declaration] : [[position]];
    byContent.set(content, mention);
    if (!byTopic.get(topic)?.push(mention)) byTopic.set(topic, [mention]);
  };
  files.forEach((file, position) => {
    if (file.kind !== 'binding') return;
    const { select, compatibles, otherCompatibles, types } = file.summary;
    if (select) add(position, 'select');
    for (const name of compatibles) add(position, `compatible ${name}`);
    for (const topic of new Set([...compatibles, ...otherCompatibles].map(likenessOf))) add(position, topic);
    for (const declaration of types.names) add(position, `property ${declaration[0]}`, declaration);
    for (const declaration of types.patterns) add(position, 'patterns', declaration);
  });
  return byTopic;
}

/** Has the files share one index in every catalog that they join. */
export function shelve(files: readonly LoadedFile[], mentions: Mentions = mentionsIn(files)): readonly LoadedFile[] {
  const shelf = { files, mentions };
  for (const file of files) if (file.kind === 'binding') file.shelf = shelf;
  return files;
}

/** The shelves of these bindings, in order. Neighbours with none get one, though never ours with others'. */
export function shelvesOf(bindings: readonly Binding[]): Shelf[] {
  const runs: (Shelf | Binding[])[] = [];
  for (const binding of bindings) {
    const last = runs.at(-1);
    if (binding.shelf) {
      if (binding.shelf !== last) runs.push(binding.shelf);
    } else if (Array.isArray(last) && isBuiltIn(last[0]?.path ?? '') === isBuiltIn(binding.path)) last.push(binding);
    else runs.push([binding]);
  }
  return runs.map((run) => (Array.isArray(run) ? { files: run, mentions: mentionsIn(run) } : run));
}
