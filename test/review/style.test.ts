import { expect, test } from 'vitest';
import { placeAsWritten } from '../../src/review/apply/placed';
import { readSeries } from '../../src/review/input/series';
import { styleNotes } from '../../src/review/style';
import { diffOf, flattened } from './mails';

async function notesOn(after, before = '', form = String) {
  const within = (body) => `/ {\n\tnode {\n${body}\t};\n};\n`;
  const { patches } = await readSeries([
    { name: 'patch', content: form(diffOf('a.dts', within(before), within(after))) },
  ]);
  const [change] = patches[0].files;
  return styleNotes({ change, hunks: placeAsWritten(change.hunks) }).map(
    ({ line, message }) => `${line - 2}: ${message}`,
  );
}

test.each([
  ['\t\tmy_label: my_node {\n\t\t};\n', '1: The node name my_node has an underscore'],
  ['\t\treg = <1>,\n\t\t\t<2>,\n\t\t\t<3>;\n', '2: This line of reg starts 2 columns right of the first value'],
  ['\t\treg = <1>;\n\t\tcompatible = "a";\n', '2: compatible should come before reg'],
  ['\t\tstatus = "okay";\n\t\ta = <1>;\n\t\tb = <2>;\n', '1: status should come after a'],
  ['        a = <1>;\n', '1: This line is indented with spaces'],
  ['\t\ta = <1>; \n', '1: This line ends in white space'],
])('remarks on %j', async (lines, note) => {
  expect(await notesOn(lines)).toEqual([note]);
});

test.each([
  '\t\tmy_label: my-node@a0,0 {\n\t\t};\n',
  '\t\t/*\n\t\t * old_name {\n\t\t */\n',
  '\t\treg = <1>, /* one */\n\t\t      <2>;\n\t\tpins = <\n\t\t\tPAD(1)\n\t\t>;\n',
  '\t\tdevice_type = "cpu";\n\t\tcompatible = "a";\n\t\tstatus = "okay";\n\n\t\tchild {\n\t\t\treg = <1>;\n\t\t};\n',
])('has nothing to say of %j', async (lines) => {
  expect(await notesOn(lines)).toEqual([]);
});

test('keeps to added lines, and to white space that survived the mail', async () => {
  const old = '\t\treg = <1>;\n\t\tcompatible = "a";\n';
  expect(await notesOn(`${old}\t\ta;\n`, old)).toEqual([]);
  for (const form of [flattened, (text) => text.replaceAll('\t', '    ')]) {
    expect(await notesOn('\t\treg = <1>,\n\t\t      <2>;\n', '', form)).toEqual([]);
  }
});
