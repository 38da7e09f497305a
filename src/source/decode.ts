export type Encoding = 'utf-8' | 'utf-8-bom' | 'utf-16le' | 'utf-16be' | 'latin1';

/** How a file was stored, so that it can be saved the same way. */
export interface TextFormat {
  readonly encoding: Encoding;
  readonly lineEnd: '\n' | '\r\n' | '\r';
}

export const PLAIN_FORMAT: TextFormat = { encoding: 'utf-8', lineEnd: '\n' };

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

/** The one place where bytes become text. The text has no byte-order mark, and LF line ends only. */
export function decodeText(content: Uint8Array | string): { text: string; format: TextFormat } {
  const { raw, encoding } = typeof content === 'string' ? withoutMark(content) : decodeBytes(content);
  const firstReturn = raw.indexOf('\r');
  if (firstReturn < 0) return { text: raw, format: { encoding, lineEnd: '\n' } };
  const firstFeed = raw.indexOf('\n');
  const lineEnd = firstFeed < 0 ? '\r' : raw[firstFeed - 1] === '\r' ? '\r\n' : '\n';
  return { text: raw.replace(/\r\r\n|\r\n?/g, '\n'), format: { encoding, lineEnd } };
}

/** The reverse of `decodeText`. Text that Latin-1 cannot hold is written as UTF-8 rather than damaged. */
export function encodeText(text: string, { encoding, lineEnd }: TextFormat): Uint8Array {
  const raw = lineEnd === '\n' ? text : text.replaceAll('\n', lineEnd);
  if (encoding === 'utf-16le' || encoding === 'utf-16be') {
    const marked = `\ufeff${raw}`;
    const view = new DataView(new ArrayBuffer(marked.length * 2));
    for (let at = 0; at < marked.length; at++) view.setUint16(at * 2, marked.charCodeAt(at), encoding === 'utf-16le');
    return new Uint8Array(view.buffer);
  }
  if (encoding === 'latin1' && !/[\u0100-\uffff]/.test(raw)) return Uint8Array.from(raw, (char) => char.charCodeAt(0));
  return new TextEncoder().encode(encoding === 'utf-8-bom' ? `\ufeff${raw}` : raw);
}

/** One character for each byte. TextDecoder's "latin1" is really Windows-1252, which does not round-trip. */
export function decodeLatin1(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return text;
}

function withoutMark(text: string): { raw: string; encoding: Encoding } {
  return text.startsWith('\ufeff') ? { raw: text.slice(1), encoding: 'utf-8-bom' } : { raw: text, encoding: 'utf-8' };
}

function decodeBytes(bytes: Uint8Array): { raw: string; encoding: Encoding } {
  const wide = utf16Order(bytes);
  if (wide) return { raw: new TextDecoder(wide).decode(bytes), encoding: wide };
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return { raw: strictUtf8.decode(bytes), encoding: marked ? 'utf-8-bom' : 'utf-8' };
  } catch {
    return { raw: decodeLatin1(bytes.subarray(marked ? 3 : 0)), encoding: 'latin1' };
  }
}

/** By the mark, or else by the zero halves of the ASCII that source and YAML begin with. */
function utf16Order([a, b, c, d]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}
