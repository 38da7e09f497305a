const NAMED: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const encoder = new TextEncoder();

/** The bytes of a string or character literal's inside. Undefined if a `\x` has no digits. */
export function unescape(written: string): Uint8Array | undefined {
  const bytes: number[] = [];
  for (const [piece, octal, hex, other] of written.matchAll(/\\(?:([0-7]{1,3})|x([\da-fA-F]{0,2})|([^]))|[^\\]+/gu)) {
    if (hex === '') return undefined;
    const code = octal ? parseInt(octal, 8) : hex ? parseInt(hex, 16) : NAMED[other ?? ''];
    if (code === undefined) for (const byte of encoder.encode(other ?? piece)) bytes.push(byte);
    else bytes.push(code);
  }
  return Uint8Array.from(bytes);
}
