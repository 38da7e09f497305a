import { enforce } from '../limits';
import type { Reading } from '../reading';
import { MappedText } from './mapped-text';
import { blankComments } from './scan';
import { LITERAL } from './tokens';

const INCLUDE = new RegExp(String.raw`/include/\s*("[^"\n]*")|${LITERAL}`, 'g');

/** Carries out `/include/`. dtc does this after cpp has run, so the files that it brings in get no macros. */
export function withDtsIncludes(source: MappedText, reading: Reading): MappedText {
  if (!source.text.includes('/include/')) return source;
  const output = new MappedText(source.home, source.firstOrder);

  const write = (from: MappedText, depth: number): void => {
    let copied = 0;
    for (const { 0: whole, 1: written, index } of from.text.matchAll(INCLUDE)) {
      if (!written) continue;
      output.copy(from, copied, index);
      copied = index + whole.length;
      const at = from.originOf(copied - written.length, copied);
      enforce('includeDepth', depth, at);
      const file = reading.include(written, at, from.home, source.home);
      if (!file) continue;
      const raw = new MappedText(file.path, 0);
      const text = blankComments(file.text).text.replace(/^#(?:line)?[ \t]+\d+[ \t]+".*/gm, (line) =>
        ' '.repeat(line.length),
      );
      raw.append(text, { file: file.path, start: 0, end: text.length });
      write(raw, depth + 1);
      output.separate('\n');
    }
    output.copy(from, copied, from.text.length);
  };
  write(source, 1);
  return output;
}
