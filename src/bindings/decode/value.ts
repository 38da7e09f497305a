import type { DtNode, Property } from '../../dts/tree';
import { bytesOf, cellsOf, stringsOf } from '../../dts/values';
import { isMatrix } from '../load/declarations';
import type { PropertyType } from './type-table';

/** Bytes that fit no declared type. No schema that asks for a kind of value accepts them. */
export const RAW = Symbol('raw');
/** A value that cannot be known, and so is not judged. */
export const UNKNOWN = Symbol('unknown');

export type Data = true | typeof RAW | typeof UNKNOWN | number | string | readonly Data[];

/** A property's value as a binding sees it. */
export interface Value {
  readonly data: Data;
  /** The width of its numbers. */
  readonly bits: number;
  /** The declared type that it was read as. */
  readonly type?: string;
  /** Another reading, where the type is in doubt. */
  readonly otherwise?: Value;
}

/** The core schemas declare none of these. */
export const VENDOR_NAME = /^(?!linux,).*,/;

const FLAG: Value = { data: true, bits: 32 };

export function isText({ data }: Value): boolean {
  return typeof data === 'object' && typeof data[0] === 'string';
}

export function bitsOf(type: string): number {
  return type.includes('8') ? 8 : type.includes('16') ? 16 : type.includes('64') ? 64 : 32;
}

export function hasRows(type: string): boolean {
  return isMatrix(type) || type === 'phandle' || type === 'address';
}

export function isWrittenAsText({ parts }: Property): boolean {
  return parts.every(({ kind }) => kind === 'string' || kind === 'path');
}

/** The width of the numbers as they were written, if they have one. */
export function writtenBits({ parts }: Property): number | undefined {
  const widths = new Set(parts.map((part) => (part.kind === 'cells' ? part.bits : part.kind === 'bytes' ? 8 : 0)));
  return widths.size === 1 ? [...widths][0] || undefined : undefined;
}

function isEmpty({ parts }: Property): boolean {
  return parts.every(
    (part) => (part.kind === 'cells' && !part.cells.length) || (part.kind === 'bytes' && !part.bytes.length),
  );
}

function fitsLength(type: string, length: number): boolean {
  if (type === 'flag') return false;
  if (type.startsWith('string') || type.endsWith('-matrix') || type === 'address') return true;
  const size = bitsOf(type) / 8;
  return type.endsWith('-array') ? length % size === 0 : length === size;
}

/** Where bindings give one name several types, those that the value fits, the likeliest first. */
function fittingTypes(property: Property, node: DtNode, { types, dimensions }: PropertyType): readonly string[] {
  if (types.length < 2) return types;
  const { length } = bytesOf(property);
  const possible = types.filter(
    (type) => fitsLength(type, length) && !(type[0] === 'u' && types.includes(type.slice(1))),
  );
  if (possible.length < 2) return possible;
  if (property.name === 'gpios' && node.name.includes('hog')) return ['uint32-matrix'];
  if (property.name === 'gpios' || property.name === 'mode-gpios') return ['phandle-array'];

  const text = possible.find((type) => type.startsWith('string'));
  const strings = text ? stringsOf(property) : [];
  if (text && strings.length > 0 && strings.every((item) => /^[ -~]+$/.test(item.text))) return [text];

  const numeric = possible.filter((type) => !type.startsWith('string'));
  const sameWidth = numeric.filter((type) => bitsOf(type) === writtenBits(property));
  const candidates = sameWidth.length > 0 ? sameWidth : numeric;

  const fewestCells = dimensions ? dimensions[0][0] * (dimensions[1][0] || 1) : 1;
  const rank = (type: string): number => (!isMatrix(type) ? 1 : (length * 8) / bitsOf(type) >= fewestCells ? 0 : 2);
  return candidates.toSorted((a, b) => rank(a) - rank(b));
}

function numbersOf(property: Property, bits: number, signed: boolean): number[] | undefined {
  if (bits === 32 && property.parts.every((part) => part.kind === 'cells' && part.bits === 32)) {
    return cellsOf(property).map(({ value }) => (signed ? value | 0 : value));
  }
  const bytes = bytesOf(property);
  const size = bits / 8;
  if (bytes.length % size !== 0) return undefined;
  return Array.from({ length: bytes.length / size }, (_, index) => {
    const whole = bytes
      .subarray(index * size, (index + 1) * size)
      .reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
    return Number(signed ? BigInt.asIntN(bits, whole) : whole);
  });
}

function decodeAs(property: Property, type: string): Value {
  const raw: Value = { data: RAW, bits: 32, type };
  if (type === 'flag') return raw;
  if (type.startsWith('string')) {
    const strings = stringsOf(property);
    return strings.length > 0 ? { data: strings.map(({ text }) => text), bits: 32, type } : raw;
  }
  let bits = bitsOf(type);
  let numbers = numbersOf(property, bits, type.startsWith('int'));
  if (!numbers) {
    // One number of the wrong width keeps that width, for `typeSize` to object to.
    bits = bytesOf(property).length * 8;
    numbers = [8, 16, 32].includes(bits) ? numbersOf(property, bits, false) : undefined;
  }
  if (!numbers) return raw;
  const [only] = numbers;
  const isScalar = only !== undefined && numbers.length === 1 && !hasRows(type) && !type.endsWith('-array');
  return { data: isScalar ? only : numbers, bits, type };
}

/** The type that a schema which is not loaded would have to give, for the value to be right. */
function asWritten(type: string, property: Property): string {
  const bits = writtenBits(property);
  if (bits === undefined) return type;
  return type === 'flag' ? `uint${bits}` : type.replace(/8|16|64/, String(bits));
}

/** For a name with no type that fits: text if it reads as text, or else cells. */
function guess(property: Property, isSurelyUndeclared: boolean): Value {
  const strings = isWrittenAsText(property) || writtenBits(property) === 8 ? stringsOf(property) : [];
  if (strings.some(({ text }) => /^[ -~]+$/.test(text)) || isWrittenAsText(property))
    return { ...decodeAs(property, 'string'), type: undefined };
  if (!isSurelyUndeclared) return { data: UNKNOWN, bits: 32 };
  return { data: numbersOf(property, 32, false) ?? RAW, bits: 32 };
}

/**
 * Reads a value by its declared type, leaving a matrix flat. Without `allTypesKnown`, a schema that is not loaded
 * may declare the name, or give it another width.
 */
export function decodeValue(property: Property, node: DtNode, declared: PropertyType, allTypesKnown: boolean): Value {
  const isUnresolved = property.parts.some((part) => part.kind === 'path' && !part.reference.target);
  if (property.broken || isUnresolved) return { data: UNKNOWN, bits: 32 };
  if (isEmpty(property)) return FLAG;
  if (node.name === 'aliases' && property.name !== 'phandle') return decodeAs(property, 'string');
  const isSettled = allTypesKnown || VENDOR_NAME.test(property.name);

  const [type, other] = fittingTypes(property, node, declared);
  if (!type) return guess(property, isSettled);
  const value = decodeAs(property, type);
  const second = other ?? (isSettled ? type : asWritten(type, property));
  return second === type ? value : { ...value, otherwise: decodeAs(property, second) };
}
