// Labels and macros by their spelling. Reading the text rather than the tree also finds those in a macro's body and in
// a branch that the preprocessor skipped.
import type { MacroInfo } from '../dts/compiled';
import type { SourceFile } from '../source/source-file';
import { touches, type Span } from '../source/span';
import type { Known } from './known';
import { directiveName, scan, scanText, type Lexeme } from './scan';

/** The name alone, without its `&` or colon. */
export interface Mention extends Span {
  readonly name: string;
  readonly role: 'label' | 'reference' | 'word';
  /** The directive that it stands in. */
  readonly within?: Span;
}

const IDENTIFIER = /\b[A-Za-z_]\w*/g;

function mentionsOf(lexeme: Lexeme, file: string, shift = 0, within?: Span): Mention[] {
  const { kind, text } = lexeme;
  const start = lexeme.start + shift;
  if (kind === 'directive') {
    const keyword = directiveName(lexeme) ?? '';
    if (within || !/^(define|undef|if|elif)/.test(keyword)) return [];
    const skip = text.indexOf(keyword) + keyword.length;
    const whole = { file, start, end: lexeme.end };
    return scanText(text.slice(skip)).flatMap((inner) => mentionsOf(inner, file, start + skip, whole));
  }
  if (kind !== 'word' && kind !== 'label' && kind !== 'reference') return [];
  return [...text.matchAll(IDENTIFIER)].map(({ 0: name, index }) => {
    const isLabel = kind === 'label' || (kind === 'reference' && /^&\{?$/.test(text.slice(0, index)));
    return {
      file,
      start: start + index,
      end: start + index + name.length,
      name,
      role: isLabel ? kind : 'word',
      within,
    };
  });
}

export function mentionAt(file: SourceFile, offset: number): Mention | undefined {
  return scan(file)
    .filter(({ start, end }) => start <= offset && offset <= end)
    .flatMap((lexeme) => mentionsOf(lexeme, file.path))
    .find((mention) =>
      touches({ ...mention, start: mention.start - Number(mention.role === 'reference') }, file.path, offset),
    );
}

export function mentionsIn(files: Iterable<SourceFile>, name: string): Mention[] {
  return [...files]
    .filter(({ path, text }) => !path.endsWith('.yaml') && text.includes(name))
    .flatMap((file) =>
      scan(file).flatMap((lexeme) => (lexeme.text.includes(name) ? mentionsOf(lexeme, file.path) : [])),
    )
    .filter((mention) => mention.name === name);
}

export function labelMentionsIn(files: Iterable<SourceFile>, name: string): Mention[] {
  return mentionsIn(files, name).filter(({ role }) => role !== 'word');
}

/** The macro that a name stands for: the one in force at that place, where it was expanded there. */
export function macroOf({ expansions, macros }: Known, { file, start, name }: Mention): MacroInfo | undefined {
  const expansion = expansions.find(({ at, macro }) => at.start === start && at.file === file && macro.name === name);
  return expansion?.macro ?? macros.get(name);
}
