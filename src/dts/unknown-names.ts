import { isBuiltIn } from '../source/built-in-path';
import type { Finding } from '../source/finding';
import { listOf, nearNames } from '../source/words';
import type { Inclusion, MacroInfo } from './compiled';
import type { Label } from './syntax';

const MOST_REPORTED = 100;

export function missingInclude({ name, at }: Inclusion, severity: 'error' | 'note'): Finding {
  const hint =
    'Open the kernel tree or the folder that holds it, or add the file. In a terminal, pass --linux DIR or -I DIR.' +
    ' What depends on it is not checked.';
  return { rule: 'syntax/include-not-found', severity, message: `Cannot find ${name}`, hint, at };
}

/** One finding for each word that stood where a value belongs. */
export function unknownMacros(
  words: readonly Label[],
  macros: ReadonlyMap<string, MacroInfo>,
  inclusions: readonly Inclusion[],
  fragment: boolean,
): Finding[] {
  const first = new Map<string, Label>();
  for (const word of words) if (!first.has(word.name) && first.size < MOST_REPORTED) first.set(word.name, word);
  const standIns = inclusions.some(
    ({ path, at }) => path && isBuiltIn(path) && path.endsWith('.h') && !isBuiltIn(at.file),
  );

  return [...first.values()].map(({ name, at }) => {
    const near = nearNames(name, macros.keys());
    const needsArguments = macros.get(name)?.parameters;
    const advice = needsArguments
      ? `It is used as ${name}(${needsArguments.join(', ')}).`
      : near.length > 0
        ? `Did you mean ${listOf(near, 'or')}?`
        : /^[A-Z\d_]+$/.test(name)
          ? 'Include the header that defines it.'
          : `For a label write &${name}, and for a string "${name}".`;
    const limits = standIns ? ' The built-in headers hold only common constants; a kernel tree has them all.' : '';
    const fixes = at.macro
      ? []
      : near.map((text) => ({
          title: `Change to ${text}`,
          changes: [{ kind: 'replace-text' as const, span: at, text }],
        }));
    const message = `${name} is not a known macro${fragment ? ', so the values that use it are not checked' : ''}`;
    return {
      rule: 'syntax/unknown-macro',
      severity: fragment ? 'note' : 'error',
      message,
      hint: advice + limits,
      at,
      fixes,
    };
  });
}
