import type { DtNode, Tree } from '../tree';
import { bytesOf, concat } from '../values';
import {
  aligned,
  BEGIN_NODE,
  END,
  END_NODE,
  HEADER_SIZE,
  LAST_COMPATIBLE_VERSION,
  MAGIC,
  PROPERTY,
  VERSION,
} from './format';

const encoder = new TextEncoder();

function words(...values: number[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(values.length * 4));
  values.forEach((value, index) => view.setUint32(index * 4, value));
  return new Uint8Array(view.buffer);
}

/** The names of properties. As in dtc, a name that ends an earlier one shares its bytes. */
class NameTable {
  text = '';
  readonly #offsets = new Map<string, number>();

  offsetOf(name: string): number {
    const known = this.#offsets.get(name);
    if (known !== undefined) return known;
    const offset = this.text.length;
    for (let skipped = 0; skipped < name.length && !this.#offsets.has(name.slice(skipped)); skipped++) {
      this.#offsets.set(name.slice(skipped), offset + skipped);
    }
    this.text += `${name}\0`;
    return offset;
  }
}

/** The bytes that `dtc -b 0` writes for this tree. */
export function writeBlob({ root, reservations }: Tree): Uint8Array {
  const names = new NameTable();
  const chunks: Uint8Array[] = [];
  const padded = (bytes: Uint8Array): void =>
    void chunks.push(bytes, new Uint8Array(aligned(bytes.length) - bytes.length));
  const write = (node: DtNode): void => {
    chunks.push(words(BEGIN_NODE));
    padded(encoder.encode(`${node.name}\0`));
    for (const property of node.properties.values()) {
      const value = bytesOf(property);
      chunks.push(words(PROPERTY, value.length, names.offsetOf(property.name)));
      padded(value);
    }
    node.children.forEach(write);
    chunks.push(words(END_NODE));
  };
  write(root);
  const structure = concat([...chunks, words(END)]);
  const strings = encoder.encode(names.text);

  const reserved = new DataView(new ArrayBuffer((reservations.length + 1) * 16));
  reservations.forEach(({ address, size }, index) => {
    reserved.setBigUint64(index * 16, address);
    reserved.setBigUint64(index * 16 + 8, size);
  });
  const structureAt = HEADER_SIZE + reserved.byteLength;
  const stringsAt = structureAt + structure.length;
  const bootCpu = 0;
  const header = words(
    MAGIC,
    stringsAt + strings.length,
    structureAt,
    stringsAt,
    HEADER_SIZE,
    VERSION,
    LAST_COMPATIBLE_VERSION,
    bootCpu,
    strings.length,
    structure.length,
  );
  return concat([header, new Uint8Array(reserved.buffer), structure, strings]);
}
