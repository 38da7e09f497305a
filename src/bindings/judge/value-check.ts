import { hasAny, isObject, isRecord, type Schema, type SchemaObject } from '../schema';
import { compileAssertions, type Assertions } from './assertions';
import { fails, failure, PASS, surelyPasses, Tally, UNSURE, type Verdict } from './verdict';

/** Judges a part of a value whose schema has `$ref`s or choices. */
type JudgeItem = (schema: SchemaObject, data: unknown) => Verdict;

const NOTHING_ALLOWED = failure({ keyword: 'false', schema: {} });

/** Walks one schema down a value's rows and cells, and has ajv check each of them. */
class ValueCheck {
  readonly hasLogic: boolean;
  readonly #assertions: Assertions | undefined;
  readonly #leading: readonly Schema[];
  /** For the items after those that `#leading` describes. */
  readonly #rest: Schema;
  readonly #contains: Schema | undefined;

  constructor(private readonly schema: SchemaObject) {
    const { items = true, additionalItems = true } = schema;
    this.hasLogic = hasAny(schema, ['$ref', 'allOf', 'anyOf', 'oneOf', 'not', 'if']);
    this.#assertions = compileAssertions(schema);
    this.#leading = Array.isArray(items) ? items : [];
    this.#rest = Array.isArray(items) ? additionalItems : items;
    this.#contains = schema.contains;
  }

  judge(value: unknown, bits: number, judgeItem: JudgeItem): Verdict {
    const faults = this.#assertions?.(value, bits);
    if (typeof value !== 'object') return faults ? { faults, unsure: false } : PASS;
    const tally = new Tally();
    if (faults) tally.add({ faults, unsure: false });
    if (Array.isArray(value)) this.#judgeItems(value, bits, judgeItem, tally);
    else if (isRecord(value)) this.#judgeNames(Object.keys(value), judgeItem, tally);
    return surelyPasses(tally) ? PASS : tally;
  }

  #judgeItems(items: readonly unknown[], bits: number, judgeItem: JudgeItem, tally: Tally): void {
    const { schema } = this;
    const isClosed = this.#rest === false && this.#leading.length > 0;
    if (isClosed && items.length > this.#leading.length) tally.add(failure({ keyword: 'additionalItems', schema }));
    const count = isClosed || this.#rest === true ? Math.min(items.length, this.#leading.length) : items.length;
    for (let index = 0; index < count; index++) {
      const verdict = judgePart(this.#leading[index] ?? this.#rest, items[index], bits, judgeItem);
      if (verdict === PASS) continue;
      tally.add({ faults: verdict.faults.map((it) => ({ ...it, item: [index, ...it.item] })), unsure: verdict.unsure });
    }
    const wanted = this.#contains;
    if (wanted === undefined) return;
    const possible = items.map((item) => judgePart(wanted, item, bits, judgeItem)).filter((it) => !fails(it));
    if (possible.length === 0) tally.add(failure({ keyword: 'contains', schema }));
    else if (!possible.some(surelyPasses)) tally.add(UNSURE);
  }

  #judgeNames(names: readonly string[], judgeItem: JudgeItem, tally: Tally): void {
    const { schema } = this;
    for (const name of names) {
      if (fails(judgePart(schema.propertyNames ?? true, name, 32, judgeItem)))
        tally.add(failure({ keyword: 'propertyNames', schema }));
    }
  }
}

const checks = new WeakMap<SchemaObject, ValueCheck>();

/** Compiled on first use. */
export function valueCheckOf(schema: SchemaObject): ValueCheck {
  let check = checks.get(schema);
  if (!check) checks.set(schema, (check = new ValueCheck(schema)));
  return check;
}

function judgePart(schema: Schema, value: unknown, bits: number, judgeItem: JudgeItem): Verdict {
  if (!isObject(schema)) return schema ? PASS : NOTHING_ALLOWED;
  const check = valueCheckOf(schema);
  return check.hasLogic ? judgeItem(schema, value) : check.judge(value, bits, judgeItem);
}
