// Mends, where that can be done for sure, what an archive did to the lines that a patch adds.
import { kindOf } from '../file-kinds';
import type { FileChange, HunkLine } from '../input/patch';

/** `above` is the file up to the hunk. Unset if the lines cannot be mended. */
export function repairAdded(
  change: FileChange,
  lines: readonly HunkLine[],
  above: readonly string[],
): HunkLine[] | undefined {
  const kind = kindOf(change.path);
  const mended = lines.map((line) => (line.kind === 'added' ? { ...line, text: restoreAtSigns(line.text) } : line));
  if (change.whitespace !== 'lost') return mended;
  return kind === 'binding' ? indentYaml(mended) : kind === 'source' ? indentSource(mended, above) : mended;
}

/** Pipermail takes `pru@34000 {` for an address, and writes `pru at 34000 {`. */
export function restoreAtSigns(text: string): string {
  return text.replace(/^(\s*(?:\w+: )*[\w,.+-]+) at ([\da-f][\w,]* \{)/i, '$1@$2');
}

const depthChange = (text: string) => text.split('{').length - text.split('}').length;
const indentOf = (text: string) => text.slice(0, text.length - text.trimStart().length);

function indentSource(lines: readonly HunkLine[], above: readonly string[]): HunkLine[] {
  const deepest = 16;
  let depth = above.reduce((sum, text) => sum + depthChange(text), 0);
  return lines.map((line) => {
    if (line.kind === 'removed') return line;
    const text = line.text.trim();
    const tabs = Math.min(deepest, Math.max(0, depth - Number(text.startsWith('}'))));
    depth += depthChange(text);
    return line.kind === 'added' && text ? { ...line, text: '\t'.repeat(tabs) + text } : line;
  });
}

/** Indentation is meaning in YAML. It is known only for a line that replaces one, or an item beside another. */
function indentYaml(lines: readonly HunkLine[]): HunkLine[] | undefined {
  const isItem = (text = '') => /^\s*- /.test(text) && !text.trimEnd().endsWith(':');
  const mended: HunkLine[] = [];
  for (const [index, line] of lines.entries()) {
    if (line.kind !== 'added' || !line.text.trim()) {
      mended.push(line);
      continue;
    }
    const [previous, next] = [mended.at(-1), lines[index + 1]];
    const replaces = previous?.kind === 'removed' && mended.at(-2)?.kind !== 'removed' && next?.kind !== 'added';
    const neighbours = [previous, next?.kind === 'added' ? undefined : next];
    const model = replaces ? previous : isItem(line.text) ? neighbours.find((other) => isItem(other?.text)) : undefined;
    if (!model) return undefined;
    mended.push({ ...line, text: indentOf(model.text) + line.text.trim() });
  }
  return mended;
}
