import { expect, test } from './support/app';
import {
  binding,
  BOARD,
  BOARD_PATH,
  KERNEL_FILES,
  readPickedFile,
  writeFolder,
  writePickedFolder,
} from './support/kernel-folder';

test('a kernel tree gives its boards, overlays and bindings, and its edits outlive a reload', async ({
  app,
  page,
}, info) => {
  const linux = writeFolder(info.outputPath('linux'), KERNEL_FILES);
  await app.giveFolder(linux);
  await expect(page.getByRole('dialog').getByRole('option')).toContainText(['k3-drive.dts', 'plain.dts']);
  await app.pick('k3-drive.dts');
  await expect(page.getByRole('treeitem', { name: 'k3-drive-som.dtsi' })).toBeVisible();
  await expect(app.faults).toHaveCount(0);

  await page.getByRole('button', { name: 'Apply an overlay' }).click();
  await app.pick('probe');
  await expect(app.faults).toContainText([/pru0_0 already belongs/]);
  await page.getByRole('button', { name: 'Take off k3-drive-probe.dtso' }).click();
  await expect(page.getByText('Not checked: k3-drive.dts does not use it')).toBeVisible();

  await app.goToFile('k3-drive.dts');
  const edited = BOARD.replace('MODE_ENDAT', '7').replace('1024', '5000');
  await app.setText(edited);
  await expect(app.faults).toHaveCount(2);

  // A directory input's files are gone after a reload. The board is still checked, without the kernel's bindings.
  await page.reload();
  await expect(app.faults).toContainText(['ti,pruss-gp-mux-sel']);
  expect(await app.text()).toBe(edited);
  await app.giveFolder(linux, () => page.getByRole('button', { name: 'Reconnect' }).click());
  await expect(app.faults).toHaveCount(2);

  // So is it for someone who gets the link and has no such folder.
  const link = (await app.shareLink()).replace(app.url, 'https://example.com/prudent/');
  await app.menu(/^Open/, 'Share link');
  await page.getByRole('dialog').getByLabel('Link').fill(link);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Workspace: linux (shared)' })).toBeVisible();
  await expect(app.faults).toHaveCount(1);
});

test('a kernel tree and a folder of bindings can be added to a lone board', async ({ app, page }, info) => {
  await app.openFiles({ 'mine.dts': BOARD.replace('"k3-drive-som.dtsi"', '<arm64/ti/k3-drive-som.dtsi>') });
  await expect(app.faults.first()).toContainText('drop either on this page');
  // Firefox and Safari give a dropped folder no handle.
  await page.evaluate(() => delete DataTransferItem.prototype.getAsFileSystemHandle);
  await app.drop(writeFolder(info.outputPath('linux'), KERNEL_FILES));
  await expect(app.faults).toHaveCount(0);

  const stricter = writeFolder(info.outputPath('ours'), { 'encoder.yaml': binding({ maximum: 100 }) });
  await app.giveFolder(stricter, () => app.menu(/^Open/, 'Folder of bindings'));
  await expect(app.faults).toContainText(['100']);
});

test('saving keeps the encoding and line ends, and warns of a change on the disk', async ({ app, page }) => {
  const stored = (text) => Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1');
  const original = `// Gr\u00f6\u00dfe\n${BOARD}`;
  await writePickedFolder(page, { ...KERNEL_FILES, [BOARD_PATH]: stored(original) });
  await app.menu(/^Open/, 'Kernel tree or folder');
  await app.pick('k3-drive.dts');
  await app.append('// one');
  await page.keyboard.press('ControlOrMeta+s');
  await expect(page.getByText('Saved k3-drive.dts to the folder')).toBeVisible();
  expect(await readPickedFile(page, BOARD_PATH)).toEqual(stored(`${original}// one`));

  await app.append(', two');
  await page.reload();
  await expect(page.getByText('and those of linux')).toBeVisible();
  await writePickedFolder(page, { [BOARD_PATH]: 'changed elsewhere' });
  await page.getByRole('button', { name: 'Save 1 file to the folder' }).click();
  await expect(page.getByRole('dialog', { name: 'Changed on the disk' })).toBeVisible();
  expect(String(await readPickedFile(page, BOARD_PATH))).toBe('changed elsewhere');
  await page.getByRole('button', { name: 'Overwrite' }).click();
  await expect(page.getByText('Saved k3-drive.dts to the folder')).toBeVisible();
  expect(await readPickedFile(page, BOARD_PATH)).toEqual(stored(`${original}// one, two`));

  await writePickedFolder(page, { [BOARD_PATH]: BOARD.replace('MODE_ENDAT', '7') });
  await page.evaluate(() => window.dispatchEvent(new Event('focus')));
  await expect(app.faults).toHaveCount(1);
  await expect(app.editor).toContainText('<7');
});

test('boards that the directory input skipped are asked for, and those with a PRU come first', async ({
  app,
  page,
}, info) => {
  const files = Object.entries({ ...KERNEL_FILES, 'arch/arm64/boot/dts/ti/k3-am642-drive.dts': BOARD });
  const whole = writeFolder(info.outputPath('whole'), Object.fromEntries(files));
  const skipped = files.filter(([path]) => !path.startsWith('arch/'));
  await app.giveFolder(writeFolder(info.outputPath('linux'), Object.fromEntries(skipped)));
  const dialog = page.getByRole('dialog');
  const chooseArch = () => dialog.getByRole('button', { name: 'Choose arch' }).click();
  await app.giveFolder(`${whole}/include`, chooseArch);
  await expect(dialog.getByRole('alert')).toHaveText('include is not a kernel’s arch folder.');

  await app.giveFolder(`${whole}/arch`, chooseArch);
  await expect(dialog.getByRole('option')).toContainText(['k3-am642-drive.dts', 'k3-drive.dts', 'plain.dts']);
  await app.pick('k3-drive.dts');
  await expect(page.getByRole('treeitem', { name: 'k3-drive-som.dtsi' })).toBeVisible();
  await expect(app.faults).toHaveCount(0);
});

test('a kernel’s binding is checked while no board is chosen', async ({ app, page }, info) => {
  await app.giveFolder(writeFolder(info.outputPath('linux'), KERNEL_FILES));
  await page.getByRole('dialog').getByRole('button', { name: 'Close' }).click();
  await app.goToFile('example,encoder.yaml');
  await expect(app.editor).toContainText('Example encoder');
  await app.setText(binding().replace('maximum', 'maximun'));
  await expect(app.faults).toContainText([/maximun is not a schema keyword/]);
  await expect(page.getByText('No board is chosen')).toBeVisible();
});

test('a drop is taken though the line under it was painted anew', async ({ app, page }, info) => {
  const folder = writeFolder(info.outputPath('dropped'), { 'dropped.dts': '/dts-v1/;\n/ { };\n' });
  await app.drop(`${folder}/dropped.dts`, () =>
    page.locator('.view-lines, .view-overlays').evaluateAll((layers) => {
      for (const layer of layers) layer.replaceChildren(...layer.cloneNode(true).childNodes);
    }),
  );
  await expect(page.getByRole('button', { name: 'Board: dropped.dts' })).toBeVisible();
});
