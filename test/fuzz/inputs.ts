// Generators that the quick property tests and the long fuzz share.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';

const examples = join(process.env.PRUDENT_ROOT ?? '.', 'examples');

export const EXAMPLES = readdirSync(examples, { recursive: true })
  .filter((name) => /\.dts[io]?$/.test(name))
  .sort()
  .map((name) => readFileSync(join(examples, name), 'utf8'));

const PIECES = [
  ...'{ } }; ; = < > ( ) [ ] " \' & , : # ## \\ / /* */ // ... 0 1 7 0xffffffff (-1) @ &{/} &pru0 &pru0_0 &icssg0_intc x: <> "" \u00a0 \u201c'.split(
    ' ',
  ),
  ...[
    '/dts-v1/;',
    '/plugin/;',
    '/bits/ 8 ',
    '/bits/ 64 ',
    '/delete-node/ ',
    '/delete-property/ ',
    '/omit-if-no-ref/ ',
    '/memreserve/ ',
    '/incbin/("board.dts")',
  ],
  ...[
    '\n',
    '\n> ',
    '\n+\t',
    '\n@@ x @@\n',
    '\n#if ',
    '\n#else\n',
    '\n#endif\n',
    '\n#define X',
    '\n#define F(a, ...) a##__VA_ARGS__ #a\n',
    'F(',
    '\n#include ',
  ],
  ...[
    'status = "disabled";',
    'ranges;',
    'reg = <0>;',
    '#address-cells = <0>;',
    '#size-cells = <0xffffffff>;',
    '#interrupt-cells = <0>;',
    'phandle = <1>;',
  ],
  ...[
    'ti,prus = <1>;',
    'prus = <&pru0>;',
    'interrupts = <1 2>;',
    'interrupt-map = <1 1 1 1>;',
    'compatible = "ti,am3356-pruss";',
    '/delete-node/ &{/};',
  ],
];

const cut = fc.oneof(fc.constant(0), fc.nat(12), fc.nat(200), fc.constant(Infinity));
export const textEdit = fc.record({
  place: fc.nat(9999),
  cut: fc.oneof(fc.constant(0), fc.nat(3), cut),
  insert: fc.constantFrom('', ...PIECES),
});

export function edited(text, { place, cut: length, insert }) {
  const start = Math.floor((place / 10_000) * text.length);
  return text.slice(0, start) + insert + text.slice(start + length);
}

export const mangledSource = fc
  .tuple(fc.constantFrom(...EXAMPLES), fc.array(textEdit, { minLength: 1, maxLength: 6 }))
  .map(([text, edits]) => edits.reduce(edited, text));

export function mangledBytes(samples) {
  const change = fc.tuple(fc.nat(9999), fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 2, 3, 9, 255)));
  return fc
    .tuple(
      fc.constantFrom(...samples),
      fc.array(change, { maxLength: 5 }),
      fc.option(fc.nat(9999), { freq: 2 }),
      fc.boolean(),
    )
    .map(([sample, changes, end, cutShort]) => {
      const bytes = Uint8Array.from(sample);
      const offset = (place) => Math.floor((place / 10_000) * bytes.length);
      for (const [place, byte] of changes) bytes[offset(place)] = byte;
      return cutShort && end !== null ? bytes.subarray(0, offset(end)) : bytes;
    });
}

const cell = fc.oneof(fc.nat(20), fc.integer({ min: 0, max: 0xffffffff })).map(String);
const reference = fc.constantFrom('&first', '&second');
const part = fc.oneof(
  fc.array(fc.oneof(cell, reference), { maxLength: 5 }).map((cells) => `<${cells.join(' ')}>`),
  fc.uint8Array({ maxLength: 6 }).map((bytes) => `[${Buffer.from(bytes).toString('hex')}]`),
  fc.string({ maxLength: 8, unit: 'grapheme' }).map((text) => `"${text.replace(/["\\]/g, '\\$&')}"`),
  fc.bigInt(0n, 2n ** 64n - 1n).map((value) => `/bits/ 64 <${value}>`),
);
const propertyName = fc.constantFrom(
  'a',
  'reg',
  'clocks',
  '#clock-cells',
  'ti,prus',
  'interrupt-parent',
  'interrupts',
  'label',
  'x-supply',
);
const { body } = fc.letrec((tie) => ({
  body: fc
    .tuple(
      fc.dictionary(propertyName, fc.array(part, { maxLength: 3 }), { maxKeys: 4 }),
      fc.oneof(
        { maxDepth: 3 },
        fc.constant({}),
        fc.dictionary(fc.constantFrom('n', 'n@1', 'pru@34000', '9'), tie('body'), { maxKeys: 3 }),
      ),
    )
    .map(([properties, children]) =>
      [
        ...Object.entries(properties).map(
          ([name, parts]) => `${name}${parts.length > 0 ? ` = ${parts.join(', ')}` : ''};`,
        ),
        ...Object.entries(children).map(([name, inner]) => `${name} {\n${inner}\n};`),
      ].join('\n'),
    ),
}));

/** A board or an overlay that dtc would accept. */
export const soundSource = fc
  .tuple(body, body, fc.boolean())
  .map(([one, other, overlay]) =>
    overlay
      ? `/dts-v1/;\n/plugin/;\n&base {\n${one}\nfirst: one {\n${other}\n};\n};\n`
      : `/dts-v1/;\n/memreserve/ 1 2;\n/ {\n${one}\nfirst: one {\n${other}\n};\nsecond: two { };\n};\n`,
  );
