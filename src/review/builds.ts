import { dirname, join } from 'pathe';
import type { FileStore } from '../source/file-store';

/** One tree that the kernel builds: a board, with the overlays that a Makefile lays over it. */
export interface Build {
  /** The target without `.dtb`, such as `k3-am654-idk`. */
  readonly name: string;
  readonly board: string;
  readonly overlays: readonly string[];
}

/** Far above any real Makefile, and low enough that one written to explode is harmless. */
const MOST_PARTS = 64;
const LONGEST_VALUE = 1 << 16;

/** The base-and-overlay builds (`NAME-dtbs := base.dtb a.dtbo`) of one Makefile, with nested ones flattened. */
export function compositesIn(makefile: string, text: string): Build[] {
  const variables = variablesIn(text);
  const inFolder = (name: string) => join(dirname(makefile), name);
  return [...variables.keys()].flatMap((variable) => {
    if (!variable.endsWith('-dtbs')) return [];
    const name = variable.slice(0, -'-dtbs'.length);
    const [base, ...overlays] = partsOf(name, variables);
    if (!base?.endsWith('.dtb') || overlays.length === 0 || !overlays.every((part) => part.endsWith('.dtbo')))
      return [];
    return {
      name,
      board: inFolder(base.replace(/\.dtb$/, '.dts')),
      overlays: overlays.map((overlay) => inFolder(overlay.replace(/\.dtbo$/, '.dtso'))),
    };
  });
}

/** The composites of every Makefile below `directory`. */
export async function compositesBelow(files: FileStore, directory: string): Promise<Build[]> {
  const paths = (await files.walk(directory)).filter((path) => /(^|\/)Makefile$/.test(path));
  const makefiles = await Promise.all(paths.map((path) => files.load(path)));
  return makefiles.flatMap((file) => (file ? compositesIn(file.path, file.text) : []));
}

function variablesIn(text: string): Map<string, string> {
  const variables = new Map<string, string>();
  const expand = (value: string) =>
    value.replace(/\$[({]([\w.+-]+)[)}]/g, (use, name: string) => variables.get(name) ?? use);
  for (const line of text.replaceAll('\\\n', ' ').split('\n')) {
    const [, name, operator, value = ''] = /^\s*([^\s#:=]+?)\s*([:+?]?)=([^#]*)/.exec(line) ?? [];
    if (!name || name.includes('$') || (operator === '?' && variables.has(name))) continue;
    const whole = `${operator === '+' ? (variables.get(name) ?? '') : ''} ${expand(value)}`.trim();
    if (whole.length <= LONGEST_VALUE) variables.set(name, whole);
  }
  return variables;
}

/** Only the first part can be a composite itself, since the others are overlays. */
function partsOf(name: string, variables: ReadonlyMap<string, string>): string[] {
  let parts = [`${name}.dtb`];
  const seen = new Set<string>();
  for (;;) {
    const [base = '', ...overlays] = parts;
    const inner = seen.has(base) ? undefined : variables.get(base.replace(/\.dtb$/, '-dtbs'));
    if (inner === undefined) return parts;
    seen.add(base);
    parts = [...inner.split(/\s+/), ...overlays];
    if (parts.length > MOST_PARTS) return [];
  }
}
