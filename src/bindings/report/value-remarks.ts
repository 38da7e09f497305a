import type { DtNode, Property } from '../../dts/tree';
import { originOfByte, stringsOf } from '../../dts/values';
import type { Fix } from '../../source/finding';
import type { Span } from '../../source/span';
import { counted, nearNames } from '../../source/words';
import { isText, isWrittenAsText, writtenBits, type Data, type Value } from '../decode/value';
import { isObject, literalsOf, type Literal, type SchemaObject } from '../schema';
import type { PropertyShape } from '../shape';
import { dataAt, type Cause } from './causes';
import { isMiswritten, typeRemark } from './type-remarks';
import { briefly, conditionText, didYouMean, literalText, sentences, someOf, type Remark } from './wording';

interface ValueContext {
  readonly node: DtNode;
  readonly property: Property;
  readonly value: Value;
  readonly shape?: PropertyShape;
}

const MOST_PER_PROPERTY = 8;

function sizeOf(data: Data | undefined): number {
  return typeof data === 'object' ? data.reduce<number>((sum, item) => sum + sizeOf(item), 0) : 1;
}

/** The cells or strings that an item covers, counted through the whole value. */
function extentOf({ data }: Value, item: readonly number[]): { first: number; count: number } {
  let first = 0;
  let inner: Data | undefined = data;
  for (const index of item) {
    if (typeof inner !== 'object') break;
    first += sizeOf(inner.slice(0, index));
    inner = inner[index];
  }
  return { first, count: sizeOf(inner) };
}

function spanOf({ property, value }: ValueContext, first: number, count: number): Span {
  const originAt = (index: number): Span =>
    isText(value)
      ? (stringsOf(property)[index]?.at ?? property.valueAt)
      : originOfByte(property, (index * value.bits) / 8);
  const [start, end] = [originAt(first), originAt(first + count - 1)];
  return count > 1 && start.file === end.file && end.end > start.start ? { ...start, end: end.end } : start;
}

function spanOfItem(context: ValueContext, item: readonly number[]): Span {
  const { first, count } = extentOf(context.value, item);
  return item.length === 0 && count > 1 ? context.property.valueAt : spanOf(context, first, count);
}

/** "Cell 2 of entry 3 of interrupts", leaving out what goes without saying. */
function subjectOf({ property, value: { data } }: ValueContext, [row, column]: readonly number[]): string {
  if (typeof data !== 'object' || row === undefined) return property.name;
  const steps = [
    column !== undefined && sizeOf(data[row]) > 1 && `cell ${column + 1}`,
    data.length > 1 && `entry ${row + 1}`,
  ];
  const way = steps.filter(Boolean).join(' of ');
  return way ? `${way.charAt(0).toUpperCase()}${way.slice(1)} of ${property.name}` : property.name;
}

function valuesText(values: readonly Literal[]): string {
  const numbers = values.filter((value) => typeof value === 'number').sort((a, b) => a - b);
  const [least = 0] = numbers;
  const isRun =
    numbers.length === values.length && numbers.length > 3 && numbers.every((it, index) => it === least + index);
  return isRun ? `${least} to ${numbers.at(-1)}` : someOf(values.map(literalText));
}

/** What a schema asks of one cell or string, to follow "must". */
function demandOf(keyword: string, schema: SchemaObject): string {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf, pattern } = schema;
  if (keyword === 'const' || keyword === 'enum') return `be ${valuesText(literalsOf(schema))}`;
  if (keyword === 'pattern') return `match /${pattern}/`;
  if (keyword === 'multipleOf') return `be a multiple of ${multipleOf}`;
  if (keyword === 'exclusiveMinimum') return `be above ${exclusiveMinimum}`;
  if (keyword === 'exclusiveMaximum') return `be below ${exclusiveMaximum}`;
  if (minimum !== undefined && maximum !== undefined) return `be ${literalText(minimum)} to ${literalText(maximum)}`;
  if (minimum !== undefined) return `be at least ${literalText(minimum)}`;
  return maximum === undefined ? 'have another form' : `be at most ${literalText(maximum)}`;
}

function hintFor({ shape }: ValueContext, [row]: readonly number[]): string | undefined {
  return briefly((row === undefined ? undefined : shape?.items[row]?.description) ?? shape?.description);
}

function lengthRemark({ keyword, schema, item, given, ...cause }: Cause, context: ValueContext): Remark {
  const data = dataAt({ ...cause, item });
  const length = typeof data === 'object' ? data.length : 1;
  const {
    minItems: least,
    maxItems: most = Array.isArray(schema.items) && keyword === 'additionalItems' ? schema.items.length : undefined,
  } = schema;
  const isTooLong = keyword !== 'minItems';
  const [unit, units] =
    item.length > 0
      ? ['cell', 'cells']
      : isText(context.value)
        ? ['string', 'strings']
        : context.value.bits === 8
          ? ['byte', 'bytes']
          : ['entry', 'entries'];
  const limit = counted((isTooLong ? most : least) ?? 0, unit, units);
  const allowed =
    least === most
      ? limit
      : least !== undefined && most !== undefined
        ? `${least} to ${counted(most, unit, units)}`
        : `at ${isTooLong ? 'most' : 'least'} ${limit}`;
  const whole = extentOf(context.value, item);
  const surplus = extentOf(context.value, [...item, most ?? 0]).first;
  const rowLength = typeof data === 'object' && item.length === 0 ? sizeOf(data[0]) : 1;
  return {
    rule: 'binding/length',
    message: `${subjectOf(context, item)} takes ${allowed}${conditionText(given)}, not ${length}`,
    hint: sentences(rowLength > 1 ? `An entry has ${rowLength} cells here.` : undefined, hintFor(context, item)),
    at: isTooLong ? spanOf(context, surplus, whole.first + whole.count - surplus) : spanOfItem(context, item),
  };
}

function replacement(context: ValueContext, item: readonly number[], wanted: Literal): Fix[] {
  const { node, property, value } = context;
  const isAsWritten = typeof wanted === 'string' ? isWrittenAsText(property) : writtenBits(property) === value.bits;
  const text =
    typeof wanted === 'string' ? JSON.stringify(wanted) : Number(wanted) < 0 ? `(${wanted})` : literalText(wanted);
  const change = {
    kind: 'set-item',
    node: node.path,
    name: property.name,
    index: extentOf(value, item).first,
    text,
  } as const;
  return isAsWritten ? [{ title: `Change to ${text}`, changes: [change] }] : [];
}

function itemRemark(cause: Cause, context: ValueContext): Remark {
  const { keyword, schema, item, given } = cause;
  const data = dataAt(cause);
  const shown = typeof data === 'string' || typeof data === 'number' ? literalText(data) : undefined;
  const subject = subjectOf(context, item);
  const common = { rule: 'binding/value' as const, at: spanOfItem(context, item), hint: hintFor(context, item) };
  if (keyword === 'uniqueItems')
    return { ...common, message: `${context.property.name} has ${shown ?? 'this entry'} twice` };
  if (keyword === 'unlisted')
    return { ...common, message: `No list that the binding allows for ${context.property.name} starts with ${shown}` };
  if (keyword === 'contains') {
    const wanted = isObject(schema.contains) ? literalsOf(schema.contains) : [];
    return {
      ...common,
      message: `${subject} must include ${valuesText(wanted) || 'an entry that it lacks'}${conditionText(given)}`,
    };
  }
  if (keyword === 'not' || keyword === 'false' || keyword === 'oneOf') {
    const problem =
      keyword === 'oneOf'
        ? 'fits more than one of the forms that it must choose from'
        : `may not be ${shown ?? 'this'}`;
    return { ...common, message: `${subject} ${problem}${conditionText(given)}` };
  }
  const allowed = keyword === 'const' || keyword === 'enum' ? literalsOf(schema) : [];
  const near = typeof data === 'string' ? nearNames(data, allowed.map(String)) : [];
  return {
    ...common,
    message: `${subject} must ${demandOf(keyword, schema)}${conditionText(given)}${shown ? `, not ${shown}` : ''}`,
    hint: sentences(allowed.length > 1 ? didYouMean(near.map(literalText)) : undefined, common.hint),
    fixes: (allowed.length === 1 ? allowed : near).flatMap((wanted) => replacement(context, item, wanted)),
  };
}

/** The right names in the wrong order are one mistake, however many places differ. */
function orderRemark(causes: readonly Cause[], context: ValueContext): Remark | undefined {
  const [first] = causes;
  const { data } = context.value;
  if (!first || causes.length < 2 || typeof data !== 'object') return undefined;
  const wanted = data.map((text, index) => causes.find(({ item }) => item[0] === index)?.schema.const ?? text);
  if (causes.some(({ keyword }) => keyword !== 'const') || wanted.toSorted().join() !== data.toSorted().join())
    return undefined;
  const { name } = context.property;
  const partner = name.endsWith('-names')
    ? 'Each name belongs to the entry at the same position, so those must be in this order too.'
    : undefined;
  const value = wanted.map((text) => JSON.stringify(text)).join(', ');
  return {
    rule: 'binding/value',
    message: `${name} must be in the order ${value}${conditionText(first.given)}`,
    hint: partner ?? hintFor(context, []),
    at: spanOfItem(context, first.item),
    fixes: [
      { title: 'Put the names in order', changes: [{ kind: 'set-property', node: context.node.path, name, value }] },
    ],
  };
}

const isLength = ({ keyword }: Cause): boolean => /^(?:min|max|additional)Items$/.test(keyword);

/** The remarks on one property, from all its causes. Each comes with the cause that it tells of. */
export function valueRemarks<T extends Cause>(causes: readonly T[], context: ValueContext): [T, Remark][] {
  const { node, property, value, shape } = context;
  const [first] = causes;
  if (!first) return [];
  const isOfKind = (cause: Cause): boolean => {
    const data = dataAt(cause);
    const wantsScalar = cause.keyword === 'const' || cause.keyword === 'enum';
    return (
      /^type(?:Size)?$/.test(cause.keyword) ||
      (wantsScalar && (data === true || (typeof data === 'object' && !cause.item.length)))
    );
  };
  const wrongKind = causes.find(isOfKind) ?? (isMiswritten(property, value) ? first : undefined);
  if (wrongKind) return [[wrongKind, typeRemark(wrongKind, node, property, value, shape)]];

  const byPlace = new Map<string, T>();
  for (const cause of causes) if (!byPlace.has(cause.item.join())) byPlace.set(cause.item.join(), cause);
  const distinct = [...byPlace.values()];
  const remarkOn = (cause: T): [T, Remark] => [
    cause,
    isLength(cause) ? lengthRemark(cause, context) : itemRemark(cause, context),
  ];

  // A wrong length shifts every later entry, and so does a name left out or put in.
  const wrongLength = causes.findLast((cause) => isLength(cause) && cause.item.length > 0) ?? causes.find(isLength);
  if (!isText(value)) return wrongLength ? [remarkOn(wrongLength)] : distinct.slice(0, MOST_PER_PROPERTY).map(remarkOn);
  const order = orderRemark(distinct, context);
  if (order) return [[first, order]];
  const wrongNames = distinct.filter((cause) => !isLength(cause) && cause.item.length > 0);
  const [cause, remark] = remarkOn(wrongNames[0] ?? wrongLength ?? first);
  const related = wrongNames.slice(1, MOST_PER_PROPERTY).map((other) => {
    const { at, message } = itemRemark(other, context);
    return { at, message };
  });
  return [[cause, related.length > 0 ? { ...remark, related } : remark]];
}
