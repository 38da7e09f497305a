import type { MacroExpansion } from '../compiled';
import { DYNAMIC_MACROS } from './dynamic-macros';
import type { Expander } from './expander';
import type { Macro } from './macro';
import type { MappedText } from './mapped-text';
import type { Passage, ScannedFile } from './scan';
import { forEachSpaced, wouldJoin } from './spacing';
import { makeToken, TokenReader, type Token } from './tokens';

export interface PassageScope {
  readonly macros: ReadonlyMap<string, Macro>;
  readonly expander: Expander;
  readonly output: MappedText;
  readonly expansions: MacroExpansion[];
}

/** Writes a passage to the output. Only the uses of macros become tokens; the rest is copied in bulk. */
export function writePassage(file: ScannedFile, passage: Passage, scope: PassageScope): void {
  const { names, nameStarts } = passage;
  let copied = passage.start;
  for (let index = 0; index < names.length; index++) {
    const name = names[index] ?? '';
    const macro = scope.macros.get(name);
    if (!macro && !(name.charCodeAt(0) === 95 && DYNAMIC_MACROS.has(name))) continue;
    const start = nameStarts[index] ?? 0;
    if (start < copied) continue;

    const reader = new TokenReader(file.text, file.path, start, passage.end);
    const first = reader.next();
    if (!first || (macro?.parameters && reader.peek()?.text !== '(')) continue;
    const tokens = (macro && constantAt(first, macro)) ?? scope.expander.expand([first], reader);
    // A faulty call stays as it is written, so that the text after it is still read.
    if (tokens[0] === first) continue;
    copy(file, copied, start, scope.output);
    const text = writeTokens(tokens, file.text.charAt(start - 1), reader, scope.output);
    copied = reader.offset;
    if (macro) scope.expansions.push({ macro, at: { file: file.path, start, end: copied }, text });
  }
  copy(file, copied, passage.end, scope.output);
  scope.output.separate('\n');
}

/** Most macros are one number, which needs none of the expander's work. */
function constantAt({ at }: Token, { name, at: definition, parameters, tokens }: Macro): Token[] | undefined {
  const [only] = tokens;
  if (parameters || tokens.length > 1 || only?.kind !== 'number') return undefined;
  return [
    makeToken('seam', '', false, at),
    makeToken('number', only.text, false, at, { name, definition, parent: undefined }),
  ];
}

function copy({ text, path }: ScannedFile, start: number, end: number, output: MappedText): void {
  const whole = text.slice(start, end);
  if (!whole.includes('\\\n')) return output.append(whole, { file: path, start, end });
  let offset = start;
  for (const line of whole.split('\\\n')) {
    output.append(line, { file: path, start: offset, end: offset + line.length });
    offset += line.length + 2;
  }
}

function writeTokens(tokens: readonly Token[], before: string, after: TokenReader, output: MappedText): string {
  let previous: Pick<Token, 'kind' | 'text'> = { kind: 'punctuation', text: before };
  let written = '';
  forEachSpaced(tokens, (token, spaced, seam) => {
    if (spaced || (seam && wouldJoin(previous, token))) {
      output.separate(' ');
      if (written) written += ' ';
    }
    output.append(token.text, token.at, token.macro);
    written += token.text;
    previous = token;
  });
  const next = after.peek();
  if (next && !next.spaced && wouldJoin(previous, next)) output.separate(' ');
  return written;
}
