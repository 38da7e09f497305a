import type { MacroUse, Span } from '../../source/span';
import type { Macro } from './macro';
import { spell } from './spacing';
import { kindOfWhole, makeToken, type Token } from './tokens';

export interface Invocation {
  readonly macro: Macro;
  readonly use: MacroUse;
  readonly at: Span;
  readonly arguments: readonly (readonly Token[])[];
  /** An argument with its own macros expanded. */
  expanded(index: number): readonly Token[];
  /** Charges for work done, so that a runaway macro is refused. */
  spend(tokens: number): void;
}

/** A macro's body with its arguments put in, and `#` and `##` carried out. */
export function substitute(call: Invocation, body = call.macro.tokens): Token[] {
  const { macro, at, use } = call;
  const result: Token[] = [];
  const seam = (spaced?: boolean): Token => makeToken('seam', '', spaced, at);
  const parameterIn = (token?: Token): number =>
    token?.kind === 'name' ? (macro.parameters?.indexOf(token.text) ?? -1) : -1;
  let leftIsEmpty = false;

  for (let index = 0; index < body.length; index++) {
    const token = body[index];
    if (!token || token.text === '##') continue;
    const pasted = body[index - 1]?.text === '##';
    const parameter = parameterIn(token);
    let piece: readonly Token[];
    let inserted = true;

    if (token.text === '#' && parameterIn(body[index + 1]) >= 0) {
      piece = [makeToken('literal', stringify(call.arguments[parameterIn(body[++index])] ?? []), false, at, use)];
    } else if (token.text === '__VA_OPT__' && macro.variadic && body[index + 1]?.text === '(') {
      const close = closingParenthesis(body, index + 1);
      const present = call.expanded(call.arguments.length - 1).some(({ kind }) => kind !== 'seam');
      piece = present ? substitute(call, body.slice(index + 2, close)) : [];
      index = close;
    } else if (parameter >= 0) {
      const raw = pasted || body[index + 1]?.text === '##';
      const tokens = raw ? (call.arguments[parameter] ?? []) : call.expanded(parameter);
      piece = tokens.map((each) => (each.macro ? each : { ...each, macro: use }));
    } else {
      piece = [makeToken(token.kind, token.text, token.spaced, at, use)];
      inserted = false;
    }
    call.spend(piece.length + 1 + ((piece[0]?.text.length ?? 0) >> 3));

    const dropsComma = macro.variadic && parameter === call.arguments.length - 1 && body[index - 2]?.text === ',';
    let from = 0;
    if (pasted && dropsComma) {
      if (piece.length === 0) result.pop();
    } else if (pasted && !leftIsEmpty && piece[0]) {
      result.push(...paste(result.pop(), piece[0], call));
      from = 1;
    } else if (inserted && !pasted && result.length > 0) {
      result.push(seam(token.spaced));
    }
    for (const each of from > 0 ? piece.slice(from) : piece) result.push(each);
    leftIsEmpty = piece.length === 0 && (leftIsEmpty || !pasted);
    if (inserted && body[index + 1]?.text !== '##') result.push(seam());
  }
  return result;
}

/** In assembler mode, two tokens that make no single token just stay side by side. */
function paste(left: Token | undefined, right: Token, call: Invocation): Token[] {
  if (!left) return [right];
  const text = left.text + right.text;
  call.spend(text.length >> 3);
  const kind = kindOfWhole(text);
  if (kind) return [makeToken(kind, text, left.spaced, call.at, call.use)];
  return [left, makeToken('seam', '', undefined, call.at), right];
}

function stringify(tokens: readonly Token[]): string {
  return `"${spell(tokens, ({ kind, text }) => (kind === 'literal' ? text.replace(/["\\]/g, '\\$&') : text))}"`;
}

function closingParenthesis(tokens: readonly Token[], open: number): number {
  let depth = 0;
  for (let index = open; index < tokens.length; index++) {
    const text = tokens[index]?.text;
    if (text === '(') depth++;
    else if (text === ')' && --depth === 0) return index;
  }
  return tokens.length;
}
