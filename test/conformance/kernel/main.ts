// Compares Prudent with cpp, dtc and fdtoverlay on every board, overlay and composite of a kernel tree.
import { availableParallelism } from 'node:os';
import { join, relative, resolve } from 'node:path';
import progress from 'cli-progress';
import { diskHost } from '../../../src/cli/disk';
import { compositesBelow } from '../../../src/review/builds';
import { FileStore } from '../../../src/source/file-store';
import { Comparison } from './compare';
import { dtcVersion } from './reference';

const [given, ...filters] = process.argv.slice(2);
const linux = resolve(given ?? '');
const architectures = given && diskHost.list(join(linux, 'arch'));
if (!architectures) {
  console.error('usage: npm run conformance -- LINUX_DIR [PART_OF_A_PATH...]');
  process.exit(2);
}

const files = new FileStore(diskHost);
const version = await dtcVersion();
const comparison = new Comparison(linux, version);
const jobs = [];
for (const { name } of architectures) {
  const folder = join(linux, 'arch', name, 'boot/dts');
  for (const path of await files.walk(folder)) {
    if (/\.dtso?$/.test(path)) jobs.push({ name: relative(linux, path), run: () => comparison.source(path) });
  }
  for (const build of await compositesBelow(files, folder)) {
    const present = [build.board, ...build.overlays].every((path) => diskHost.modified(path) !== undefined);
    if (present)
      jobs.push({ name: `${relative(linux, build.board)} as ${build.name}`, run: () => comparison.composite(build) });
  }
}
const chosen = jobs.filter(({ name }) => filters.length === 0 || filters.some((filter) => name.includes(filter)));

const bar = new progress.SingleBar({ noTTYOutput: true, notTTYSchedule: 30_000 }, progress.Presets.shades_classic);
const tally = {};
const faults = [];
const queue = chosen.values();
bar.start(chosen.length, 0);
await Promise.all(
  Array.from({ length: availableParallelism() + 1 }, async () => {
    for (const { name, run } of queue) {
      for (const [what, fault] of Object.entries(await run())) {
        const row = (tally[what] ??= { agree: 0, of: 0 });
        row.of++;
        if (fault) faults.push(`${name}: ${what}: ${fault}`);
        else row.agree++;
      }
      bar.increment();
    }
  }),
);
bar.stop();

for (const fault of faults.sort()) console.log(fault);
console.table(tally);
console.log(
  `dtc ${version} gave ${comparison.warningsExpected} comparable warnings and rejected ${comparison.rejected.length} sources.`,
);
for (const path of comparison.rejected) console.log(`  rejected: ${relative(linux, path)}`);
if (comparison.renumbered.length > 0) {
  console.log(
    `In ${comparison.renumbered.length} composites this fdtoverlay replaced a phandle of the base, as newer ones do not; that was allowed for.`,
  );
}
process.exitCode = faults.length > 0 || chosen.length === 0 ? 1 : 0;
