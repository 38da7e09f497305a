import { basename } from 'pathe';
import { FIRST_EXAMPLE, type Example } from '../../../examples/gallery';
import type { WorkspaceSeed } from './workspace';

const texts = import.meta.glob<string>('/examples/**/*.{dts,dtsi,dtso,yaml}', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const textsByName = new Map(Object.entries(texts).map(([path, text]) => [basename(path), text]));

export function seedOf({
  title: name,
  options,
  bindings = [],
}: Pick<Example, 'title' | 'options' | 'bindings'>): WorkspaceSeed {
  const paths = [options.board, ...(options.overlays ?? []), ...bindings];
  return { name, options, files: Object.fromEntries([...textsByName].filter(([path]) => paths.includes(path))) };
}

/** What the page opens on first start. */
export function firstWorkspace(): WorkspaceSeed {
  return seedOf(FIRST_EXAMPLE);
}
