import { expect, test } from 'vitest';
import { explainBootLog } from '../../src/analysis/boot-log';
import { analyseText } from '../support/analyse';
import { pruElf } from '../support/pru-elf';
import { icssgBoard } from './boards';
import { board } from './marked';

const CONFLICT = 'pruss-intc 300a0000.interrupt-controller: event 24 (req. ch 6) already assigned to channel 0';

async function causes(log, text, options = {}) {
  const { entries } = explainBootLog(log, await analyseText(text, options));
  return entries.map(({ findings }) => findings.map(({ message }) => message));
}

test.each([
  ['dmesg', `[    3.141592] ${CONFLICT}`],
  ['dmesg -T', `[Mon Jan  5 10:00:00 2026] ${CONFLICT}`],
  ['dmesg -H, in colour', `\u001b[32m[  +0.000012] \u001b[0m\u001b[33mpruss-intc\u001b[0m${CONFLICT.slice(10)}`],
  ['journalctl', `Jan 05 10:00:00 board kernel: ${CONFLICT}`],
  ['syslog', `Jan  5 10:00:00 board kernel: [    3.141592] ${CONFLICT}\r`],
  ['caller ids', `[    3.141592][    T1] ${CONFLICT}`],
  ['no stamp', CONFLICT],
])('a line from %s is explained without a tree', (_, line) => {
  expect(explainBootLog(`booting\n${line}\n${line}`).entries).toMatchObject([
    {
      line: 2,
      times: 2,
      text: CONFLICT,
      meaning: 'Event 24 was wanted on channel 6, but something had put it on channel 0.',
      findings: [],
    },
  ]);
});

test('a line leads to the finding of its own event and controller, whoever asked first', async () => {
  const text = icssgBoard(`/ {
    a { interrupt-parent = <&icssg1_intc>; interrupts = <24 6 6>, <25 7 7>; };
    b { interrupt-parent = <&icssg0_intc>; interrupts = <24 6 6>, <24 7 7>; };
  };`);
  const reversed = CONFLICT.replace('ch 6', 'ch 0').replace('channel 0', 'channel 6');
  expect(await causes(reversed, text)).toEqual([['Event 24 goes to channel 0 for /ethernet and channel 6 for /a']]);
  expect(await causes(CONFLICT.replace('24', '30'), text)).toEqual([[]]);
});

test('either of two rivals may be the one that fails', async () => {
  const text = icssgBoard('/ { a { ti,prus = <&pru1_0>; }; };');
  for (const line of [
    'icssg-prueth ethernet: error -EBUSY: unable to get PRU0',
    'mine a: probe with driver mine failed with error -16',
    'mine: probe of ocp:a failed with error -16',
  ]) {
    expect(await causes(line, text)).toEqual([['pru1_0 already belongs to /ethernet']]);
  }
});

test('other devices’ troubles are left out, and so are echoes', async () => {
  const log = `
    platform regulatory.0: Direct firmware load for regulatory.db failed with error -2
    remoteproc remoteproc0: 78000000.r5f is available
    remoteproc remoteproc0: Image is corrupted (bad magic)
    platform sound: deferred probe pending
    i2c 0-0050: probe with driver at24 failed with error -16
    remoteproc remoteproc2: powering up 4a338000.pru
    remoteproc remoteproc2: Direct firmware load for c.elf failed with error -2
    remoteproc remoteproc2: request_firmware failed: -2
    remoteproc remoteproc2: Boot failed: -2`;
  const text = board('am335x', '/ { a { ti,prus = <&pru0>, <&pru1>; firmware-name = "b.elf", "c.elf"; }; };');
  expect(await causes(log, text, { files: { a: pruElf() }, firmware: { a: 'a' } })).toEqual([
    ['"b.elf" and "c.elf" are not among the firmware files'],
  ]);
});

test('a line that the tree does not explain says what else could', async () => {
  const analysis = await analyseText(board('am335x'));
  const { entries } = explainBootLog('remoteproc remoteproc1: bad phdr da 0x0 mem 0x2800', analysis);
  expect(entries).toMatchObject([
    { rules: ['firmware/does-not-fit'], remark: expect.stringContaining('Give the firmware files') },
  ]);
});

test('a log past the limit is refused', () => {
  expect(explainBootLog('x'.repeat((16 << 20) + 1))).toEqual({
    refusal: 'The log is longer than the limit of 16 MiB.',
  });
});
