import { evaluate, integerValue, type ExpressionReader } from '../arithmetic';
import { unescape } from '../escapes';
import { LimitError, LIMITS } from '../limits';
import type { Cursor } from './cursor';
import { interned } from './interned';
import { skipParentheses } from './recovery';

/** Short enough to be exact as a number, which spares most cells the cost of a BigInt. */
const SMALL = /(?:0[xX][\da-fA-F]{1,8}|[1-9]\d{0,8}|0)(?!\w)/y;
const DIGITS = /\d\w*/y;
const CHARACTER = /'(?:[^'\\\n]|\\.){0,40}'/y;
const WORD = /[A-Za-z_]\w*/y;
const PAIRS = new Set(['<<', '>>', '<=', '>=', '==', '!=', '&&', '||']);

/** Pad macros give the same few expressions over and over. These have no names, and nest at most eight deep. */
const SIMPLE_EXPRESSION = new RegExp(
  Array.from({ length: 8 }).reduce<string>(
    (inner) => String.raw`\((?:[\da-fx <>|&~+-]${inner && `|${inner}`}){1,100}\)`,
    '',
  ),
  'y',
);
const MOST_REMEMBERED = 10_000;
const evaluated = new Map<string, number | bigint>();

/** Abandons a value whose fault has been reported. */
export class BrokenValue extends Error {}
const BROKEN = new BrokenValue();

export function abandon(): never {
  throw BROKEN;
}

/** A literal or an expression in parentheses; undefined if it uses a name that no macro has. */
export function readInteger(cursor: Cursor): number | bigint | undefined {
  const small = cursor.match(SMALL);
  if (small) return Number(small);
  const written = cursor.sees(SIMPLE_EXPRESSION) ? cursor.text.slice(cursor.offset, SIMPLE_EXPRESSION.lastIndex) : '';
  const known = evaluated.get(written);
  if (known !== undefined) {
    cursor.advance(written.length);
    return known;
  }
  const reader = new CellExpression(cursor);
  let value: bigint;
  if (cursor.take('(')) {
    value = evaluate(reader, 1);
    reader.expect(')');
  } else value = reader.operand();
  if (reader.unknown) return undefined;
  const result = value >> 32n ? value : Number(value);
  if (evaluated.size >= MOST_REMEMBERED) evaluated.clear();
  if (written) evaluated.set(interned(written), result);
  return result;
}

class CellExpression implements ExpressionReader {
  readonly signed = false;
  readonly #start: number;
  unknown = false;

  constructor(private readonly cursor: Cursor) {
    this.#start = cursor.offset;
  }

  peek(): string {
    const { text, offset } = this.cursor;
    const first = text.charAt(offset);
    return '<>=!&|'.includes(first) && PAIRS.has(text.slice(offset, offset + 2))
      ? text.slice(offset, offset + 2)
      : first;
  }

  take(): void {
    this.cursor.count();
    this.cursor.advance(this.peek().length);
  }

  expect(closer: string): void {
    if (this.cursor.take(closer)) return;
    this.cursor.unexpected(`an operator or ${closer}`);
    abandon();
  }

  dividedByZero(): void {
    if (!this.unknown) this.cursor.error('syntax/value', 'This divides by zero', this.cursor.since(this.#start));
    this.unknown = true;
  }

  nested(depth: number): void {
    if (depth > LIMITS.expressionDepth.most) throw new LimitError('expressionDepth', this.cursor.since(this.#start));
  }

  operand(): bigint {
    const { cursor } = this;
    const start = cursor.offset;
    const small = cursor.match(SMALL);
    if (small) return BigInt(Number(small));
    const digits = cursor.match(DIGITS);
    if (digits) return this.#literal(digits, start);
    const character = cursor.match(CHARACTER);
    if (character) {
      const bytes = unescape(character.slice(1, -1));
      return bytes?.length === 1
        ? BigInt(bytes[0] ?? 0)
        : this.#fault(`${character} must hold exactly one character`, start);
    }
    const name = cursor.match(WORD);
    if (!name) {
      cursor.unexpected(
        'a number',
        cursor.char === '-' ? 'A negative number needs parentheses, as in <(-1)>.' : undefined,
      );
      abandon();
    }
    cursor.unknown(name, start);
    if (cursor.offset === cursor.lastEnd && cursor.take('(')) skipParentheses(cursor, 1);
    this.unknown = true;
    return 0n;
  }

  #literal(digits: string, start: number): bigint {
    const value = digits.length > 80 ? undefined : integerValue(digits.replace(/(?:U?LL?|U)$/, ''));
    const shown = digits.slice(0, 40);
    if (value === undefined) {
      const reason = /^0\d+$/.test(digits)
        ? ': a leading 0 makes it octal'
        : /^[\da-f]+$/i.test(digits)
          ? ': hexadecimal needs 0x'
          : '';
      return this.#fault(`${shown} is not a number${reason}`, start);
    }
    return value >> 64n ? this.#fault(`${shown} does not fit in 64 bits`, start) : value;
  }

  #fault(message: string, start: number): bigint {
    this.cursor.error('syntax/value', message, this.cursor.since(start));
    this.unknown = true;
    return 0n;
  }
}
