/** The text of a C integer expression, as the preprocessor and the parser each read it. */
export interface ExpressionReader {
  /** `#if` counts in signed 64 bits, and dtc in unsigned. */
  readonly signed: boolean;
  /** The operator or bracket that comes next, if one does. */
  peek(): string | undefined;
  take(): void;
  operand(): bigint;
  expect(closer: ')' | ':'): void;
  /** `reached` is false in a branch that `&&`, `||` or `?:` does not take. */
  dividedByZero(reached: boolean): void;
  nested(depth: number): void;
}

const BY_PRECEDENCE = ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'];
const PRECEDENCE = new Map(BY_PRECEDENCE.flatMap((group, rank) => group.split(' ').map((name) => [name, rank + 1])));

const truth = (holds: boolean): bigint => (holds ? 1n : 0n);
const shift = (count: bigint): bigint => (count < 0n || count > 64n ? 64n : count);

const OPERATIONS: Record<string, (a: bigint, b: bigint) => bigint> = {
  '||': (a, b) => truth(a !== 0n || b !== 0n),
  '&&': (a, b) => truth(a !== 0n && b !== 0n),
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&': (a, b) => a & b,
  '==': (a, b) => truth(a === b),
  '!=': (a, b) => truth(a !== b),
  '<': (a, b) => truth(a < b),
  '>': (a, b) => truth(a > b),
  '<=': (a, b) => truth(a <= b),
  '>=': (a, b) => truth(a >= b),
  '<<': (a, b) => a << shift(b),
  '>>': (a, b) => a >> shift(b),
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b === 0n ? 0n : a / b),
  '%': (a, b) => (b === 0n ? 0n : a % b),
};

function wrap(reader: ExpressionReader, value: bigint): bigint {
  return reader.signed ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value);
}

export function evaluate(reader: ExpressionReader, depth = 0, reached = true): bigint {
  const condition = binary(reader, 1, depth, reached);
  if (reader.peek() !== '?') return condition;
  reader.take();
  const ifTrue = evaluate(reader, depth + 1, reached && condition !== 0n);
  reader.expect(':');
  const ifFalse = evaluate(reader, depth + 1, reached && condition === 0n);
  return condition === 0n ? ifFalse : ifTrue;
}

function binary(reader: ExpressionReader, lowest: number, depth: number, reached: boolean): bigint {
  let left = unary(reader, depth, reached);
  for (;;) {
    const operator = reader.peek() ?? '';
    const rank = PRECEDENCE.get(operator) ?? 0;
    const operation = rank >= lowest && OPERATIONS[operator];
    if (!operation) return left;
    reader.take();
    const decided = operator === '&&' ? left === 0n : operator === '||' && left !== 0n;
    const right = binary(reader, rank + 1, depth, reached && !decided);
    if (right === 0n && (operator === '/' || operator === '%')) reader.dividedByZero(reached);
    left = wrap(reader, operation(left, right));
  }
}

function unary(reader: ExpressionReader, depth: number, reached: boolean): bigint {
  reader.nested(depth);
  const operator = reader.peek();
  if (operator === '(') {
    reader.take();
    const value = evaluate(reader, depth + 1, reached);
    reader.expect(')');
    return value;
  }
  if (operator !== '-' && operator !== '~' && operator !== '!') return reader.operand();
  reader.take();
  const value = unary(reader, depth + 1, reached);
  return wrap(reader, operator === '-' ? -value : operator === '~' ? ~value : truth(value === 0n));
}

/** Decimal, octal or hexadecimal digits with no suffix; undefined if they are none of these. */
export function integerValue(digits: string): bigint | undefined {
  if (/^(0[xX][\da-fA-F]+|[1-9]\d*|0)$/.test(digits)) return BigInt(digits);
  return /^0[0-7]+$/.test(digits) ? BigInt(`0o${digits}`) : undefined;
}
