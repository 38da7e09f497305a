// Measures Prudent beside cpp and dtc, and dt-validate if it is on PATH. It needs the corpus.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadBindings } from '../../src/cli/binding-loader';
import { dtSchema, linux, pruBoards, shared } from '../conformance/corpus';
import { cppArguments, dtcArguments } from '../conformance/kernel/reference';
import { editTime, multiplied, retainedMegabytes } from './editing';
import { medianTime, peakMegabytes, timed } from './measure';

const board = join(linux, 'arch/arm64/boot/dts/ti/k3-am642-evm.dts');
const scratch = mkdtempSync(join(tmpdir(), 'prudent-bench-'));
const blob = join(scratch, 'board.dtb');
const everyBinding = ['--linux', linux, '--bindings', join(dtSchema, 'schemas')];
process.env.XDG_CACHE_HOME = join(scratch, 'warm');

const cli = join(process.env.PRUDENT_ROOT, 'dist/cli/prudent.cjs');
const prudent = (args, env?) => timed(process.execPath, [cli, ...args], env);
const cold = (index) => prudent(['check', board, ...everyBinding], { XDG_CACHE_HOME: join(scratch, `cold-${index}`) });
const warm = () => prudent(['check', board, ...everyBinding]);
const quoted = (args) => args.map((arg) => `'${arg}'`).join(' ');
const build = `cpp ${quoted(cppArguments(linux, board))} | dtc -q ${quoted(dtcArguments(linux, board))} -o '${blob}' -`;

// A shared machine changes pace, so the unit is taken again beside each measurement.
const measureUnit = () => medianTime(15, () => timed('sh', ['-c', build]));
let lastUnit = measureUnit();
function unitAround() {
  const before = lastUnit;
  lastUnit = measureUnit();
  return (before + lastUnit) / 2;
}
const rows = [];
function addTime(what, time, most?) {
  const unit = unitAround();
  const relative = `${(time / unit).toFixed(time < 2 * unit ? 2 : 0)} units of ${unit.toFixed(0)} ms`;
  rows.push([what, `${time.toFixed(0)} ms`, relative, most && `${most} units`, !(time > most * unit)]);
}
const addRatio = (what, small, large, suffix) =>
  rows.push([
    what,
    `${small.toFixed(1)} → ${large.toFixed(1)} ${suffix}`,
    `${(large / small).toFixed(1)} times`,
    '12 times',
    large <= 12 * small,
  ]);

addTime(
  'Node, with nothing to do',
  medianTime(7, () => timed(process.execPath, ['-e', '0'])),
);
addTime(
  '`check`, built-in bindings',
  medianTime(7, () => prudent(['check', board])),
  10,
);
addTime('`check`, every binding, first run', medianTime(3, cold), 80);
// Of a first and a later run.
const peak = Math.max(...[1, 2].map(() => peakMegabytes([cli, 'check', board, ...everyBinding])));
addTime('`check`, every binding, later runs', medianTime(7, warm), 20);
addTime(
  `\`check\`, ${pruBoards.length} boards, every binding`,
  medianTime(3, () => prudent(['check', ...pruBoards, ...everyBinding])),
  400,
);
addTime(
  '`review` of a patch to an SoC file',
  medianTime(3, () => prudent(['review', join(shared, 'patches/soc-file.patch'), ...everyBinding])),
  200,
);
rows.push(['Peak memory, every binding', `${peak.toFixed(0)} MB`, '', '400 MB', peak <= 400]);

const bindings = await loadBindings({ linux, bindingDirs: [join(dtSchema, 'schemas')] });
addTime('One edit to all findings, every binding', await editTime(bindings, board), 1);
const [one, ten] = [await multiplied(bindings, board, 1), await multiplied(bindings, board, 10)];
addRatio(
  'Ten times the tree: one edit',
  await editTime(bindings, board, one),
  await editTime(bindings, board, ten, 20),
  'ms',
);
addRatio(
  'Ten times the tree: heap held',
  await retainedMegabytes(bindings, board, one),
  await retainedMegabytes(bindings, board, ten),
  'MB',
);

if (spawnSync('dt-validate', ['--version']).status === 0) {
  const schemas = join(scratch, 'schemas.json');
  addTime(
    'dt-mk-schema',
    timed('dt-mk-schema', ['-j', '-o', schemas, join(linux, 'Documentation/devicetree/bindings')]).time,
  );
  addTime(
    'dt-validate, after that',
    medianTime(3, () => timed('dt-validate', ['-s', schemas, blob])),
  );
} else console.log('dt-validate is not on PATH, so it is not timed.');
rmSync(scratch, { recursive: true });

console.log(`\nk3-am642-evm on ${availableParallelism()} × ${cpus()[0].model}, Node ${process.versions.node}\n`);
console.log('| What | Measured | Relative | At most |\n|---|--:|--:|--:|');
for (const [what, measured, relative, most = '', holds] of rows)
  console.log(`| ${what} | ${measured} | ${relative} | ${most}${holds ? '' : ' (missed)'} |`);
process.exitCode = rows.every((row) => row.at(-1)) ? 0 : 1;
