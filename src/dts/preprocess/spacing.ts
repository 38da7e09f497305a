import type { Token } from './tokens';

const JOINS: Record<string, string> = {
  '>': '>=',
  '<': '<%:=',
  '+': '+=',
  '-': '->=',
  '/': '/*=',
  '%': ':>=',
  '&': '&=',
  '|': '|=',
  ':': ':>',
  '.': '.%',
  '#': '#%',
  '->': '*',
  '=': '=',
  '!': '=',
  '*': '=',
  '^': '=',
  '<<': '=',
  '>>': '=',
};

type Spelling = Pick<Token, 'kind' | 'text'>;

/** Whether cpp puts a space between two tokens that meet at a seam. dtc reads its output, so names depend on this. */
export function wouldJoin(before: Spelling, after: Spelling): boolean {
  const first = after.text.charAt(0);
  if (before.kind === 'name') return after.kind === 'number' ? /^\w+$/.test(after.text) : after.kind !== 'punctuation';
  if (before.kind === 'number') return after.kind === 'punctuation' ? '.+-'.includes(first) : first !== '"';
  if (before.text === '.' && after.kind === 'number') return true;
  return after.kind === 'punctuation' && (JOINS[before.text]?.includes(first) ?? false);
}

/** Calls `emit` for each real token, saying whether white space stood before it and whether a seam did. */
export function forEachSpaced(
  tokens: readonly Token[],
  emit: (token: Token, spaced: boolean, seam: boolean) => void,
): void {
  let seam = false;
  let spaced: boolean | undefined;
  for (const token of tokens) {
    if (token.kind === 'seam') {
      seam = true;
      if (spaced === undefined || (!spaced && token.spaced === undefined)) spaced = token.spaced;
      continue;
    }
    emit(token, spaced ?? token.spaced ?? false, seam);
    seam = false;
    spaced = undefined;
  }
}

/** The tokens as text, with one space wherever there was any. */
export function spell(tokens: readonly Token[], write = (token: Token): string => token.text): string {
  let text = '';
  forEachSpaced(tokens, (token, spaced) => {
    text += (spaced && text ? ' ' : '') + write(token);
  });
  return text;
}
