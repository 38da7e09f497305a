import type { DtNode, Property } from '../../dts/tree';
import type { Fix } from '../../source/finding';
import { hex } from '../../source/words';
import { bitsOf, isWrittenAsText, RAW, writtenBits, type Value } from '../decode/value';
import type { PropertyShape } from '../shape';
import type { Cause } from './causes';
import { briefly, type Remark } from './wording';

function typeText(type: string): string {
  if (type === 'flag') return 'no value';
  if (type.startsWith('string')) return type === 'string' ? 'one string' : 'strings';
  if (type.startsWith('phandle'))
    return type === 'phandle' ? 'one reference, as in <&label>' : 'references, as in <&label>';
  const bits = bitsOf(type);
  const spelling = bits === 32 ? '<…>' : `/bits/ ${bits} <…>`;
  return /\d$/.test(type) ? `one ${bits}-bit number, as in ${spelling}` : `${bits}-bit numbers, as in ${spelling}`;
}

function writtenText(property: Property, { data }: Value): string {
  if (data === true) return 'has no value';
  if (property.parts.some(({ kind }) => kind === 'path')) return 'is a path here';
  if (isWrittenAsText(property)) return 'is text here';
  const bits = writtenBits(property);
  if (!bits) return 'mixes kinds of value here';
  const count = property.parts.reduce(
    (sum, part) => sum + (part.kind === 'cells' ? part.cells.length : part.kind === 'bytes' ? part.bytes.length : 0),
    0,
  );
  return count === 1
    ? `is ${bits === 8 ? 'an' : 'a'} ${bits}-bit number here`
    : `has ${count} ${bits}-bit numbers here`;
}

/** Whether a value is written as another kind than the one that it is read as, which explains all its other faults. */
export function isMiswritten(property: Property, { data, type }: Value): boolean {
  if (!type || data === RAW) return data === RAW;
  if (type.startsWith('string')) return !isWrittenAsText(property) && writtenBits(property) !== 8;
  // Narrower pieces are a usual way to write a number, such as two cells for 64 bits.
  const bits = writtenBits(property);
  return isWrittenAsText(property) || (bits !== undefined && bits > bitsOf(type));
}

/** The same value written as `type`, where that is plain. */
function rewritten({ parts }: Property, type: string): string | true | undefined {
  if (type === 'flag') return true;
  if (parts.length === 0 || type.startsWith('string')) return undefined;
  if (type.startsWith('phandle')) {
    const labels = parts.flatMap((part) =>
      part.kind === 'path' && !part.reference.name.includes('/') ? [part.reference.name] : [],
    );
    return labels.length === parts.length ? labels.map((label) => `<&${label}>`).join(', ') : undefined;
  }
  const [only] = parts;
  const bits = bitsOf(type);
  if (parts.length > 1 || only?.kind !== 'cells' || only.bits === bits) return undefined;
  if (only.cells.some(({ reference, value, wide }) => reference || (wide ?? value) >= 2 ** bits)) return undefined;
  const numbers = only.cells.map(({ value }) => (value > 9 ? hex(value) : value)).join(' ');
  return bits === 32 ? `<${numbers}>` : `/bits/ ${bits} <${numbers}>`;
}

export function typeRemark(
  cause: Cause,
  node: DtNode,
  property: Property,
  value: Value,
  shape?: PropertyShape,
): Remark {
  const { name, valueAt: at } = property;
  const common = { rule: 'binding/type' as const, at, property: name, hint: briefly(shape?.description) };
  const wanted = [cause.schema.type].flat();
  if (wanted.join() === 'object')
    return { ...common, at: property.nameAt, message: `${name} must be a node, not a property` };
  const type = wanted.join() === 'boolean' ? 'flag' : (shape?.type ?? value.type);
  if (!type) {
    const message = value.data === true ? `${name} needs a value` : `No binding says what type ${name} has`;
    return { ...common, message, at: property.nameAt };
  }
  const mended = rewritten(property, type);
  const title = mended === true ? 'Remove the value' : `Write ${mended}`;
  const fixes: Fix[] | undefined = mended
    ? [{ title, changes: [{ kind: 'set-property', node: node.path, name, value: mended }] }]
    : undefined;
  return { ...common, message: `${name} takes ${typeText(type)}, but ${writtenText(property, value)}`, fixes };
}
