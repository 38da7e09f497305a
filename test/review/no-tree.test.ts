import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { diffOf, DTS, mailOf, quoted } from './mails';
import { consumer, faultsOf, reviewOf } from './tree';

const PATH = `${DTS}/k3-am642-board.dts`;
const BOARD = readFileSync('examples/am64x-motor-drive.dts', 'utf8');
const change = (from, to, context) => diffOf(PATH, BOARD, BOARD.replace(from, to), context);
const lineOf = (text, part) => text.slice(0, text.indexOf(part)).split('\n').length;

test('checks an added node on the SoC that the path names, at its lines in the real file', async () => {
  const added = `${consumer('probe', 'pru0_1', '\t\tti,pruss-gp-mux-sel = <7>;\n')}\n\tencoder: `;
  for (const form of [String, quoted]) {
    const { introduced, patches } = await reviewOf(form(change('\tencoder: ', added)), null);
    expect(introduced.map(({ occurrences }) => occurrences[0])).toMatchObject([
      { file: PATH, line: lineOf(BOARD.replace('\tencoder: ', added), '<7>') },
    ]);
    expect(patches[0].hardware[0].text).toBe('pru0_1 is claimed by /probe');
    expect(patches[0].unchecked[0].reason).toMatch(/built-in am64x/);
  }
});

test('checks a changed property, in the node that git names or in none', async () => {
  const diff = change('<26 6 6>', '<26 6 66>');
  expect(faultsOf((await reviewOf(diff, null)).introduced)).toEqual(['intc/out-of-range']);
  const { patches } = await reviewOf(change('<26 6 6>', '<26 6 7>').replace(/@@\n/, '@@ encoder: encoder {\n'), null);
  expect(patches[0].hardware.map(({ text }) => text)).toEqual(['ICSSG0 event 26 now reaches host 7 instead of 6']);
});

test('checks the entries that it sees of a list that is cut off, far below the core list', async () => {
  const board = BOARD.replace('<2>, <2>, <2>, <2>, <2>, <2>', '<2>,\n'.repeat(5) + '<2>');
  const { introduced } = await reviewOf(diffOf(PATH, board, board.replace('sel = <2>', 'sel = <7>')), null);
  expect(faultsOf(introduced)).toEqual(['binding/value']);
});

test('raises no alarm for any line of a clean board, whatever the hunk cuts off', async () => {
  const lines = BOARD.split('\n');
  const alarms = [];
  for (const [index, line] of lines.entries()) {
    if (!line.trim()) continue;
    const review = await reviewOf(diffOf(PATH, lines.with(index, `${line} // old`).join('\n'), BOARD), null);
    const added =
      line.includes('=') &&
      line.endsWith(';') &&
      (await reviewOf(diffOf(PATH, lines.toSpliced(index, 1).join('\n'), BOARD), null));
    alarms.push(
      ...[review, added].flatMap((found) =>
        found ? faultsOf(found.introduced).map((rule) => `${index + 1}: ${rule}`) : [],
      ),
    );
  }
  expect(alarms).toEqual([]);
}, 120_000);

test('says so where a changed value is not shown whole', async () => {
  const { patches } = await reviewOf(change('0xc204', '0xc304', 1), null);
  expect(patches[0].unchecked.map(({ reason }) => reason).join()).toMatch(/2 changed lines .* not shown whole/);
});

test('checks a new file whole, follows it through the series, and names the includes that it lacks', async () => {
  const review = await reviewOf(readFileSync('src/app/features/review/sample.mbox'), null);
  expect(review.introduced.map(({ introducedBy, occurrences }) => [introducedBy, occurrences[0].rule])).toEqual([
    [2, 'pru/already-claimed'],
    [2, 'style/node-name'],
  ]);
  expect(review.patches[0].unchecked.map(({ reason }) => reason).join()).toMatch(/k3-am642.dtsi/);
});

test('sees a later patch mend what an earlier one’s hunk broke', async () => {
  const broken = BOARD.replace('<26 6 6>', '<26 6 66>');
  const review = await reviewOf(
    mailOf('[PATCH 1/2] a', diffOf(PATH, BOARD, broken)) + mailOf('[PATCH 2/2] b', diffOf(PATH, broken, BOARD)),
    null,
  );
  expect([faultsOf(review.introduced), faultsOf(review.midway), review.fixed]).toEqual([[], ['intc/out-of-range'], []]);
});

test('checks the lines of a reply that trimmed every header, and misses nothing that it snipped', async () => {
  const reply =
    '> +\tethernet {\n> +\t\tcompatible = "ti,am642-icssg-prueth";\n[...]\n> +\t\tti,pruss-gp-mux-sel = <7>;\n> +\t};\n\nIs 7 right?\n';
  const { introduced } = await reviewOf(reply, null);
  expect(introduced.map(({ occurrences }) => occurrences[0].property)).toEqual(['ti,pruss-gp-mux-sel']);
});
