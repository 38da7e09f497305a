import { expect, test } from './support/app';
import { binding, BOARD } from './support/kernel-folder';

const CONSUMER = `encoder {
	compatible = "example,encoder";
	ti,prus = <&pru0_0>;
	firmware-name = "encoder.elf";
	ti,pruss-gp-mux-sel = <7>;
	example,lines = <1024>;
};
`;

const SOUND = CONSUMER.replace('<7>', '<1>');

test('a bare node in an empty workspace is checked, underlined and drawn', async ({ app, page }) => {
  await expect(page.getByRole('heading', { name: 'No problems' })).toBeVisible();
  await app.newWorkspace({ text: CONSUMER });
  await expect(app.faults).toHaveCount(1);
  await expect(app.faults).toContainText('ti,pruss-gp-mux-sel');
  await expect(page.getByRole('region', { name: 'Views' })).toContainText('encoder.elf');

  await app.faults.getByRole('button', { name: 'board.dts:5' }).click();
  await expect(page.getByText('Line 5, column 25')).toBeVisible();
  await expect(page.locator('.squiggly-error')).toHaveCount(1);
  await page.keyboard.press('Delete');
  await page.keyboard.type('1');
  await expect(app.faults).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+z');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.faults).toHaveCount(1);
});

test('both sides of a clash are underlined', async ({ app, page }) => {
  await app.newWorkspace({
    text: '/ {\n\ta { ti,prus = <&pru0_0>; };\n\tb { ti,prus = <&pru0_0>; };\n};\n',
  });
  await expect(page.locator('.squiggly-error')).toHaveCount(1);
  await expect(async () => {
    await page.mouse.move(0, 0);
    await app.editor.getByText('&pru0_0').first().hover();
    await expect(page.locator('.monaco-hover').first()).toContainText('already belongs to /a', { timeout: 5000 });
  }).toPass();
});

test('a binding of the workspace is checked, and the board follows its edits', async ({ app }) => {
  await app.newWorkspace({ text: SOUND });
  await app.openFiles({ 'example,encoder.yaml': binding() });
  await expect(app.editor).toContainText('%YAML');
  await app.settled();
  await expect(app.faults).toHaveCount(0);

  await app.setText(binding({ maximum: 512 }));
  await expect(app.faults).toContainText([/example,lines must be at most.*board\.dts:6/]);
  await app.setText(binding().replace('maximum', 'maximun'));
  await expect(app.faults.first()).toContainText('example,encoder.yaml:18');
});

test('markup in strings and descriptions stays text', async ({ app, page }) => {
  const markup = '<img src=x onerror=alert(1)> [link](https://example.com) **bold**';
  await app.newWorkspace({ name: markup, text: SOUND.replace('encoder.elf', markup) });
  await app.openFiles({ 'example,encoder.yaml': binding({ maximum: 1, description: markup }) });
  await expect(app.faults.filter({ hasText: 'example,lines' })).toContainText(markup);

  await app.faults.getByRole('button', { name: 'board.dts:6' }).click();
  await expect(page.getByText(/^Line 6,/)).toBeVisible();
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.press('ControlOrMeta+i');
  await expect(page.locator('.monaco-hover .marker')).toContainText(markup);
  await expect(page.getByRole('region', { name: 'Views' })).toContainText('<img src=x');
  await expect(page.locator('img[src=x], a[href*="example.com"], a[data-href*="example.com"]')).toHaveCount(0);
});

test('a missing include is named, and can be supplied', async ({ app }) => {
  await app.openFiles({ 'drive.dts': BOARD, 'k3-drive-som.dtsi': '#include <prudent/am64x.dtsi>\n' });
  await expect(app.faults).toContainText([/dt-bindings\/drive\/modes\.h.*Add the file/s]);
  await app.openFiles({ 'modes.h': '#define MODE_ENDAT 1\n' });
  await expect(app.faults).toHaveCount(0);
});

test('a DTB is downloaded, shown as source, and edited as a copy', async ({ app, page }) => {
  const { name, bytes } = await app.download('DTB with symbols');
  expect([name.slice(-4), bytes.readUInt32BE(0)]).toEqual(['.dtb', 0xd00dfeed]);
  await app.openFiles({ 'running.dtb': bytes });
  await expect(page.getByText('A compiled tree, shown as source')).toBeVisible();
  expect(await app.text()).toContain('ti,prus = <&pru0_0>');

  await page.getByRole('button', { name: 'Edit a copy' }).click();
  await expect(page.getByRole('button', { name: 'Board: running.dts' })).toBeVisible();
  await expect(page.getByRole('textbox', { name: 'Source of running.dts' })).toBeAttached();
  await app.append('&pru0_0 { status = "disabled"; };');
  await expect(app.faults).toHaveCount(1);
  await app.append('oops');
  await app.menu(/^Export/, /^DTB$/);
  await expect(page.getByText(/^The source does not compile\. running\.dts:\d+/)).toBeVisible();
});

test('a stuck or crashed worker is restarted with the text intact', async ({ app, page }) => {
  const analyser = () => page.workers().findLast((worker) => /\/worker-/.test(worker.url()));
  await app.newWorkspace({ text: SOUND });
  await analyser().evaluate(() => {
    setTimeout(() => {
      for (;;);
    });
  });
  await app.append('// typed while it hangs');
  await expect(page.getByRole('alert').filter({ hasText: 'gave no answer for 10 seconds' })).toBeVisible();
  expect(await app.text()).toBe(`${SOUND}// typed while it hangs`);

  await app.setText(CONSUMER);
  await expect(app.faults).toHaveCount(1);
  await expect(page.getByText('gave no answer')).toHaveCount(0);

  const ended = analyser().waitForEvent('close');
  await analyser().evaluate(() => {
    setTimeout(() => reportError(new Error('Crash on purpose')));
  });
  await ended;
  await app.setText(SOUND);
  await expect(app.faults).toHaveCount(0);
});

test('a long list of problems narrows to the PRU, and a finding leads to its binding', async ({ app, page }) => {
  const others = [1, 2, 3, 4, 5, 6].map((number) => `\tother@${number} { reg = <${number}>; };\n`).join('');
  const consumer = '\tapp { ti,prus = <&pru0_0>; ti,pruss-gp-mux-sel = <7>; };\n';
  await app.setText(`/dts-v1/;\n#include <prudent/am64x.dtsi>\n/ {\n${others}${consumer}};\n`);
  await expect(app.faults).toHaveCount(7);
  await page.getByLabel('Problems to list').selectOption('PRU only');
  await expect(app.faults).toContainText(['ti,pruss-gp-mux-sel']);
  await expect(app.problems.last()).toContainText('6 problems elsewhere');

  await app.faults.getByRole('button', { name: 'ti,pru-consumer.yaml' }).click();
  await expect(page.getByRole('tabpanel', { name: 'Bindings' })).toContainText('/app');
  await page.getByRole('button', { name: 'Show all' }).click();
  await expect(app.faults).toHaveCount(7);
});
