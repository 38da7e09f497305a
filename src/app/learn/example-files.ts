import { basename } from 'pathe';
import type { Options } from '../../analysis/analysis';
import type { WorkspaceSeed } from '../state/workspace';

const texts = import.meta.glob<string>('/examples/**/*.{dts,dtsi,dtso}', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const textsByName = new Map(Object.entries(texts).map(([path, text]) => [basename(path), text]));

/** A workspace of the files of examples/ that `options` names. */
export function seedOf(name: string, options: Options): WorkspaceSeed {
  const paths = [options.board, ...(options.overlays ?? [])];
  return { name, options, files: Object.fromEntries([...textsByName].filter(([path]) => paths.includes(path))) };
}
