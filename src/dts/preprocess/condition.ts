import type { Span } from '../../source/span';
import { evaluate, integerValue, type ExpressionReader } from '../arithmetic';
import { unescape } from '../escapes';
import { enforce } from '../limits';
import type { Expander } from './expander';
import { makeToken, type Token } from './tokens';

export interface ConditionScope {
  readonly expander: Expander;
  isDefined(name: string): boolean;
  /** `written` has its quotes or brackets. */
  hasInclude(written: string): boolean;
}

class MalformedCondition extends Error {}

/** The truth of an `#if`, or a message if it cannot be worked out. */
export function evaluateCondition(written: readonly Token[], at: Span, scope: ConditionScope): boolean | string {
  // Asked twice, since a macro may expand to `defined`.
  const tokens = answerQueries(scope.expander.expand(answerQueries(written, scope)), scope).filter(
    ({ text }, index, all) => text !== '+' || endsOperand(all[index - 1]),
  );
  let index = 0;
  const fail = (message: string): never => {
    throw new MalformedCondition(message);
  };
  const reader: ExpressionReader = {
    signed: !tokens.some(({ kind, text }) => kind === 'number' && /u/i.test(text)),
    peek: () => tokens[index]?.text,
    take: () => void index++,
    operand: () => valueOf(tokens[index++]) ?? fail(`This condition lacks a number ${placeWords(tokens[index - 1])}`),
    expect: (closer) => void (tokens[index++]?.text === closer || fail(`This condition lacks a ${closer}`)),
    dividedByZero: (reached) => void (reached && fail('This condition divides by zero')),
    nested: (depth) => enforce('expressionDepth', depth, at),
  };
  try {
    const value = evaluate(reader);
    return index < tokens.length ? `This condition lacks an operator ${placeWords(tokens[index])}` : value !== 0n;
  } catch (error) {
    if (error instanceof MalformedCondition) return error.message;
    throw error;
  }
}

const placeWords = (token?: Token): string => (token ? `at ${token.text}` : 'at its end');
const endsOperand = (token?: Token): boolean =>
  token !== undefined && (token.kind !== 'punctuation' || token.text === ')');

function valueOf(token?: Token): bigint | undefined {
  if (token?.kind === 'name') return 0n;
  if (token?.kind === 'number') {
    const digits = token.text.replace(/[ul]{1,3}$/i, '');
    return /^0b[01]+$/i.test(digits) ? BigInt(digits) : integerValue(digits);
  }
  const code = token?.text.startsWith("'") ? unescape(token.text.slice(1, -1))?.[0] : undefined;
  return code === undefined ? undefined : BigInt(code);
}

/** Replaces `defined NAME` and `__has_include(…)` by 1 or 0. */
function answerQueries(withSeams: readonly Token[], scope: ConditionScope): Token[] {
  const tokens = withSeams.filter(({ kind }) => kind !== 'seam');
  const answered: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (!token) continue;
    if (token.text !== 'defined' && token.text !== '__has_include') {
      answered.push(token);
      continue;
    }
    const bracketed = tokens[index + 1]?.text === '(';
    const first = index + (bracketed ? 2 : 1);
    for (index = first; bracketed && index < tokens.length && tokens[index]?.text !== ')';) index++;
    const subject = tokens
      .slice(first, bracketed ? index : first + 1)
      .map(({ text }) => text)
      .join('');
    const holds = token.text === 'defined' ? scope.isDefined(subject) : scope.hasInclude(subject);
    if (subject) answered.push(makeToken('number', holds ? '1' : '0', true, token.at));
  }
  return answered;
}
