import type { MacroUse, Span } from '../../source/span';

/** A `seam` prints nothing. It marks where tokens from different places meet, which may need a space between them. */
export type TokenKind = 'name' | 'number' | 'literal' | 'punctuation' | 'seam';

export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  /** White space came before it. A seam with no opinion leaves this unset. */
  readonly spaced: boolean | undefined;
  readonly at: Span;
  readonly macro: MacroUse | undefined;
  /** A macro's name met inside its own expansion, which is never expanded again. */
  readonly painted: boolean;
}

/** A quote with no partner runs to the end of its line, as in assembler sources. */
export const LITERAL = String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'?`;
export const NUMBER = String.raw`\.?\d[\w.]*(?:(?<=[eEpP])[+-][\w.]*)*`;
export const NAME = String.raw`[A-Za-z_]\w*`;
const PUNCTUATION = String.raw`\.\.\.|##|<<=?|>>=?|->|\+\+|--|&&|\|\||[-<>=!+*/%&|^]=|[^]`;
const TOKEN = new RegExp(`(${NAME})|(${NUMBER})|(${LITERAL})|${PUNCTUATION}`, 'y');

export function makeToken(
  kind: TokenKind,
  text: string,
  spaced: boolean | undefined,
  at: Span,
  macro?: MacroUse,
): Token {
  return { kind, text, spaced, at, macro, painted: false };
}

/** Reads tokens from text whose comments are blanked already. */
export class TokenReader {
  constructor(
    private readonly text: string,
    private readonly file: string,
    public offset: number,
    private readonly end: number,
  ) {}

  next(): Token | undefined {
    const { text } = this;
    let spaced = false;
    let start = this.offset;
    for (; start < this.end; start++) {
      const code = text.charCodeAt(start);
      if (code === 32 || (code >= 9 && code <= 13)) spaced = true;
      else if (code === 92 && text[start + 1] === '\n') start++;
      else break;
    }
    TOKEN.lastIndex = start;
    const match = start < this.end && TOKEN.exec(text);
    if (!match) return undefined;
    this.offset = TOKEN.lastIndex;
    const kind = match[1] ? 'name' : match[2] ? 'number' : match[3] ? 'literal' : 'punctuation';
    const spelling = kind === 'literal' ? match[0].replaceAll('\\\n', '') : match[0];
    return makeToken(kind, spelling, spaced, { file: this.file, start, end: this.offset });
  }

  peek(): Token | undefined {
    const { offset } = this;
    const token = this.next();
    this.offset = offset;
    return token;
  }

  rest(): Token[] {
    const tokens: Token[] = [];
    for (let token = this.next(); token; token = this.next()) tokens.push(token);
    return tokens;
  }
}

/** The kind of `text` if it is exactly one token. */
export function kindOfWhole(text: string): TokenKind | undefined {
  const token = new TokenReader(text, '', 0, text.length).next();
  return token?.text === text ? token.kind : undefined;
}
