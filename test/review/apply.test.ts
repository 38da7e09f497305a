import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyHunks, reversed } from '../../src/review/apply/apply-hunks';
import { lineAfter } from '../../src/review/apply/placed';
import { readSeries } from '../../src/review/input/series';
import { ReviewRefusal } from '../../src/review/limits';
import { BINDINGS, diffOf, flattened, mailOf, quoted } from './mails';

const changeIn = async (content) => (await readSeries([{ name: 'patch', content }])).patches[0].files[0];
const numbered = (count) => Array.from({ length: count }, (_, index) => `\tline-${index + 1};\n`).join('');
const FILE = numbered(30);
const TWO_HUNKS = diffOf('a.dts', FILE, FILE.replace('line-5', 'five').replace('\tline-25;\n', ''));

test('follows offsets, and maps lines across the change', async () => {
  const { text, hunks, offset } = applyHunks(`// one\n// two\n${FILE}`, await changeIn(TWO_HUNKS));
  expect(text).toBe(`// one\n// two\n${FILE.replace('line-5', 'five').replace('\tline-25;\n', '')}`);
  expect(offset).toBe(2);
  expect([1, 7, 15, 27, 28, 32].map((line) => lineAfter(hunks, line))).toEqual([1, undefined, 15, undefined, 27, 31]);
});

test('names the hunk that does not apply, and the line that differs', async () => {
  const { failures } = applyHunks(FILE.replace('line-26', 'other'), await changeIn(TWO_HUNKS));
  expect(failures).toEqual([
    { hunk: 2, header: '@@ -22,7 +22,6 @@', reason: 'line 26 reads “other;” where the hunk expects “line-26;”' },
  ]);
});

test.each([String, flattened])('ignores up to two lines of context at each end, and says so', async (form) => {
  const drift = (text) => text.replace('line-2;', 'two;').replace('line-7;', 'seven;');
  expect(applyHunks(drift(FILE), await changeIn(form(TWO_HUNKS)))).toMatchObject({
    text: expect.stringMatching(/two;\s+line-3;\s+line-4;\s+five;\s+line-6;\s+seven;[^]*line-24;\s+line-26;/),
    fuzzy: [1],
    offset: 0,
    failures: [],
  });
});

test('does not choose between two places that fit with fuzz', async () => {
  const drifted = FILE.replace('line-2;', 'two;');
  expect(applyHunks(drifted + drifted, await changeIn(TWO_HUNKS)).failures).toMatchObject([{ hunk: 1 }]);
});

test('reads a diff in colour', async () => {
  const coloured = TWO_HUNKS.replace(/^[-+@].*/gm, '\x1b[1;32m$&\x1b[m');
  expect(await changeIn(coloured)).toEqual(await changeIn(TWO_HUNKS));
});

test('does not fit a hunk by dropping its last context, though white space is forgiven', async () => {
  const file = '/ {\n\ta {\n\t\tb;\n\t};\n};\n';
  const diff = diffOf('a.dts', file, file.replace(/};\n$/, '\n\tc {\n\t};\n$&'));
  for (const form of [String, flattened]) {
    expect(applyHunks(file.replace(/};\n$/, '\n\td {\n\t};\n$&'), await changeIn(form(diff))).failures).toHaveLength(1);
  }
});

test('does not apply a hunk that a reply quotes in part', async () => {
  const whole = quoted(diffOf('a.dts', FILE, FILE.replace('\tline-5;\n', '$&\ta;\n\tb;\n\tc;\n')));
  const { failures } = applyHunks(FILE, await changeIn(whole.replace('> +\tb;', '[...]')));
  expect(failures[0].reason).toBe('the mail holds only part of it');
});

test('takes all the lines of a hunk that was lengthened by hand', async () => {
  const diff = diffOf('a.dts', undefined, 'a\n').replace('+a\n', '+a\n+b\n');
  expect(applyHunks('', await changeIn(diff)).text).toBe('a\nb\n');
});

test('tells list items from removals in YAML that lost its indentation, and refuses to guess nesting', async () => {
  const yaml = 'properties:\n  reg: true\n\nrequired:\n  - reg\n  - clocks\n  - dmas\n  - resets\n\nexamples: []\n';
  const apply = async (after) =>
    applyHunks(yaml, await changeIn(flattened(mailOf('[PATCH] a', diffOf(`${BINDINGS}/a.yaml`, yaml, after)))));
  for (const after of [
    yaml.replace('  - dmas\n', '$&  - phys\n'),
    yaml.replace('  - clocks\n', ''),
    yaml.replace('reg: true', 'reg: false'),
  ]) {
    expect(await apply(after)).toMatchObject({ text: after, failures: [] });
  }
  expect((await apply(yaml.replace('reg: true\n', '$&  phys:\n    maxItems: 1\n'))).failures[0].reason).toMatch(
    /lost the indentation/,
  );
});

test('gives up on a search that would not end', async () => {
  const change = await changeIn(`--- a/a.dts\n+++ b/a.dts\n@@ -1,9001 +1,9000 @@\n${' x\n'.repeat(9000)}-y\n`);
  expect(() => applyHunks('x\n'.repeat(50_000), change)).toThrow(/at most 10,000,000 comparisons/);
}, 30_000);

const texts = fc
  .tuple(
    fc.array(fc.constantFrom('\ta;', '\tb = <1>;', '\t};', '', '  - item', '\t\tc;', '/ {'), {
      minLength: 1,
      maxLength: 40,
      size: 'max',
    }),
    fc.boolean(),
  )
  .map(([lines, ended]) => `${lines.join('\n')}\n\tend;${ended ? '\n' : ''}`);

test('any diff applies, and its reverse undoes it', async () => {
  const property = fc.asyncProperty(texts, texts, fc.constantFrom(1, 3), async (before, after, context) => {
    fc.pre(before !== after);
    const change = await changeIn(mailOf('[PATCH] a', diffOf('a.h', before, after, context)));
    expect(applyHunks(before, change).text).toBe(after);
    expect(applyHunks(after, reversed(change)).text).toBe(before);
  });
  await fc.assert(property, { seed: 6, numRuns: 200 });
});

test('a mangled mail is applied or refused, and never throws', async () => {
  const mail = mailOf('[PATCH 1/2] a', TWO_HUNKS);
  const property = fc.asyncProperty(fc.nat(mail.length), fc.nat(40), fc.string(), async (at, length, insert) => {
    const outcome = await changeIn(mail.slice(0, at) + insert + mail.slice(at + length)).then(
      (change) => applyHunks(FILE, change),
      (error) => error,
    );
    expect(outcome instanceof ReviewRefusal || typeof outcome.text === 'string').toBe(true);
  });
  await fc.assert(property, { seed: 6, numRuns: 300 });
});
