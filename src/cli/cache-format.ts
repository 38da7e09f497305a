// The bytes of a cache of bindings. A run reads the head, and of the body only the few hundred parts that it needs.
//
//   lead   the head's length and CRC-32, as two 32-bit numbers
//   head   a line of JSON with a row for each file, then a sorted line for each topic of the index
//   body   each file's summary and schema, each after its own CRC-32
import { crc32 } from 'node:zlib';
import type { Mention, Mentions, StoredFile } from '../analysis/binding-sources';

/** One YAML file as it was last read. */
export interface CachedFile extends StoredFile {
  /** Within its folder. */
  readonly name: string;
  readonly stamp: string;
}

export interface Cache {
  readonly files: readonly CachedFile[];
  readonly mentions: Mentions;
}

export interface CacheSource {
  read(start: number, length: number): Buffer;
  /** Stands in for a damaged part of the body. */
  readAgain(name: string): StoredFile;
}

/** Nearly every file is a binding, whose identity is then only its `$id`. */
type Row = [name: string, stamp: string, identity: StoredFile['identity'] | string, summary: number, schema: number];

const CRC = 4;
const LEAD = 8;
const NEWLINE = 10;

export function encodeCache(files: readonly CachedFile[], mentions: ReadonlyMap<string, Mention[]>): Buffer[] {
  const body: Buffer[] = [];
  const add = (json: StoredFile['schema'] = ''): number => {
    const part = Buffer.from(' '.repeat(CRC) + String(json));
    part.writeUInt32LE(crc32(part.subarray(CRC)));
    body.push(part);
    return part.length;
  };
  const rows = files.map(({ name, stamp, identity, summary, schema }): Row => {
    return [name, stamp, identity.kind === 'binding' ? identity.id : identity, add(summary), add(schema)];
  });
  const lines = Array.from(mentions, ([topic, said]) => `${JSON.stringify(topic)}\t${JSON.stringify(said)}\n`).sort();
  const head = Buffer.from(`${JSON.stringify(rows)}\n${lines.join('')}`);
  const lead = Buffer.alloc(LEAD);
  lead.writeUInt32LE(crc32(head), lead.writeUInt32LE(head.length));
  return [lead, head, ...body];
}

class BodyPart {
  constructor(
    private readonly source: CacheSource,
    private readonly name: string,
    private readonly field: 'summary' | 'schema',
    private readonly start: number,
    private readonly length: number,
  ) {}

  toString(): string {
    const part = this.source.read(this.start, this.length);
    const isSound = part.length === this.length && part.readUInt32LE() === crc32(part.subarray(CRC));
    return isSound ? part.toString('utf8', CRC) : String(this.source.readAgain(this.name)[this.field] ?? '');
  }
}

/** Finds a line by halving. */
function lookUp(lines: string, topic: string): Mention[] | undefined {
  const wanted = JSON.stringify(topic);
  for (let low = 0, high = lines.length; low < high;) {
    const start = lines.lastIndexOf('\n', (low + high - 2) >> 1) + 1;
    const tab = lines.indexOf('\t', start);
    const end = lines.indexOf('\n', tab);
    const key = lines.slice(start, tab);
    if (key === wanted) return JSON.parse(lines.slice(tab, end)) as Mention[];
    if (key < wanted) low = end + 1;
    else high = start;
  }
  return undefined;
}

/** Nothing if the head is damaged. */
export function decodeCache(source: CacheSource): Cache | undefined {
  const lead = source.read(0, LEAD);
  const head = lead.length === LEAD && source.read(LEAD, lead.readUInt32LE());
  if (!head || head.length === 0 || crc32(head) !== lead.readUInt32LE(CRC)) return undefined;
  const rowsEnd = head.indexOf(NEWLINE) + 1;
  let at = LEAD + head.length;
  const next = (name: string, field: 'summary' | 'schema', length: number): BodyPart =>
    new BodyPart(source, name, field, (at += length) - length, length);
  const files = (JSON.parse(head.toString('utf8', 0, rowsEnd)) as Row[]).map((row): CachedFile => ({
    name: row[0],
    stamp: row[1],
    identity: typeof row[2] === 'string' ? { kind: 'binding', id: row[2] } : row[2],
    summary: next(row[0], 'summary', row[3]),
    schema: next(row[0], 'schema', row[4]),
  }));
  const lines = head.toString('utf8', rowsEnd);
  return { files, mentions: { get: (topic) => lookUp(lines, topic) } };
}
