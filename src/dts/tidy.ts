// Undoes what mail and web pages do to source. Every character keeps its offset, so places stay true.
import { SourceFile } from '../source/source-file';
import type { Span } from '../source/span';
import { withoutMailMarks } from './mail-marks';

export interface Tidied {
  readonly file: SourceFile;
  readonly changes: readonly TidyChange[];
}

export interface TidyChange {
  readonly kind: 'mail' | 'spaces' | 'quotes' | 'dashes';
  /** The first place. */
  readonly at: Span;
}

const ODD_SPACE = /[\u00a0\u1680\u2000-\u200d\u2028\u2029\u202f\u205f\u2060\u3000\ufeff]/g;
const COMMENT = String.raw`//.*|/\*[^]*?(?:\*/|$)`;
/** Comments and sound strings are matched only to be left alone, since such characters may belong there. */
const CURLY_STRING = new RegExp(
  String.raw`${COMMENT}|"[^"\n\\]*(?:\\.[^"\n\\]*)*"(?![\w\u201d])|["\u201c-\u201f\u00ab\u2033]([^"\n\u201c-\u201f\u00bb\u2033]*)["\u201c-\u201f\u00bb\u2033]`,
  'g',
);
const PIECE = new RegExp(String.raw`${COMMENT}|"[^"\n\\]*(?:\\.[^"\n\\]*)*"|[^"/]+`, 'g');

const tidied = new WeakMap<SourceFile, Tidied>();

export function tidy(file: SourceFile): Tidied {
  let result = tidied.get(file);
  if (!result) tidied.set(file, (result = tidyAnew(file)));
  return result;
}

function tidyAnew(file: SourceFile): Tidied {
  const changes: TidyChange[] = [];
  let { text } = file;
  const step = (kind: TidyChange['kind'], next: string): void => {
    if (next === text) return;
    let start = 0;
    while (text[start] === next[start]) start++;
    changes.push({ kind, at: { file: file.path, start, end: start + 1 } });
    text = next;
  };
  const inCode = (odd: RegExp, plain: string): string =>
    text.replace(PIECE, (piece) => (/^["/]/.test(piece) ? piece : piece.replace(odd, plain)));

  if (/[\u00a0-\uffff]/.test(text)) {
    step(
      'quotes',
      text.replace(CURLY_STRING, (found, inside?: string) => (inside === undefined ? found : `"${inside}"`)),
    );
    step('spaces', inCode(ODD_SPACE, ' '));
    step('dashes', inCode(/[\u2010-\u2013\u2212]/g, '-'));
  }
  step('mail', withoutMailMarks(text));
  return { file: changes.length > 0 ? new SourceFile(file.path, text, file.modified) : file, changes };
}
