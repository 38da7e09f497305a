import { expect, test } from 'vitest';
import { decodeText, encodeText } from '../../src/source/decode';

const TEXT = '/* caf\u00e9 */\nnode;\n';

test.each([
  ['utf-8', '\n', Buffer.from(TEXT)],
  ['utf-8-bom', '\r\n', Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`)],
  ['latin1', '\r', Buffer.from(TEXT.replaceAll('\n', '\r'), 'latin1')],
  ['utf-16le', '\n', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['utf-16be', '\n', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
])('%s with %j reads as the clean text and saves as it was', (encoding, lineEnd, bytes) => {
  const { text, format } = decodeText(bytes);
  expect({ text, ...format }).toEqual({ text: TEXT, encoding, lineEnd });
  expect(Buffer.from(encodeText(text, format))).toEqual(bytes);
});

test('UTF-16 is known without its mark', () => {
  expect(decodeText(Buffer.from(TEXT, 'utf16le')).text).toBe(TEXT);
});

test('text that Latin-1 cannot hold is not damaged', () => {
  expect(decodeText(encodeText('\u2192', { encoding: 'latin1', lineEnd: '\n' })).text).toBe('\u2192');
});
