import { diffOf, DTS, mailOf, quoted } from '../review/mails';
import { expect, test } from './support/app';
import { KERNEL_FILES, writeFolder } from './support/kernel-folder';

const BOARD = `/dts-v1/;
#include <prudent/am64x.dtsi>

/ {
	model = "Example";
};

/ {
	encoder {
		compatible = "example,encoder";
		ti,prus = <&pru1_0>;
	};
};
`;
const RIVAL = '\n\trival {\n\t\tcompatible = "example,rival";\n\t\tti,prus = <&pru1_0>; /* <img src=x> */\n\t};\n';
const DIFF = diffOf(`${DTS}/drive.dts`, BOARD, BOARD.replace('"Example";\n', `$&${RIVAL}`));

const answerOn = (page) => page.getByRole('region', { name: 'Answer' });

test('a pasted reply is reviewed at once, outlasts a reload, and breaks a board once the tree is open', async ({
  app,
  page,
}, info) => {
  const answer = answerOn(page);
  await app.mode('Review');
  await page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    `Subject: Re: [PATCH] <b>Add a rival</b>\n\n${quoted(DIFF)}\nWhy?\n`,
  );
  await page.getByRole('textbox', { name: 'Patch or mail' }).press('ControlOrMeta+v');
  await expect(answer.getByRole('status')).toContainText('No new errors or warnings');
  await expect(answer).toContainText('pru1_0 is claimed by /rival');
  await expect(answer).toContainText('[PATCH] <b>Add a rival</b>');

  await page.reload();
  await app.mode('Review');
  await expect(answer).toContainText('without a kernel tree');

  const tree = writeFolder(info.outputPath('linux'), {
    [`${DTS}/drive.dts`]: BOARD,
    'include/dt-bindings/empty.h': '\n',
    'Documentation/devicetree/bindings/.keep': '\n',
  });
  await app.giveFolder(tree, () => page.getByRole('button', { name: 'Open a kernel tree' }).click());
  await expect(answer.getByRole('status')).toContainText('1 new error');
  await expect(answer.getByRole('list', { name: 'Introduced' })).toContainText('On drive');
  await expect(page.locator('.review-remark')).toContainText('error: for /encoder, pru1_0 already belongs to /rival');
  await expect(page.locator('main img[src=x], main b')).toHaveCount(0);
  expect(await app.accessibilityFaults()).toEqual([]);

  await page.getByRole('button', { name: 'Copy as reply' }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^> \+\t\tti,prus = .*\n\nError: for \/encoder, pru1_0/m,
  );
});

test('the sample series shows in the diagram, bad input is kept, and opened files are reviewed', async ({
  app,
  page,
}) => {
  await app.mode('Review');
  expect(await app.accessibilityFaults()).toEqual([]);
  await page.getByRole('button', { name: 'Try a sample series' }).click();
  await expect(answerOn(page)).toContainText('Introduced by patch 2');
  await page.getByRole('button', { name: 'Show in the diagram' }).last().click();
  await expect(page.getByRole('tabpanel', { name: 'Diagram' })).toContainText(/added/i);

  await page.getByRole('button', { name: 'New review' }).click();
  const box = page.getByRole('textbox', { name: 'Patch or mail' });
  await box.fill('Looks good to me.');
  await box.press('ControlOrMeta+Enter');
  await expect(page.getByRole('alert').filter({ hasText: 'Found no patch' })).toBeVisible();
  await expect(box).toHaveValue('Looks good to me.');

  await app.mode('Edit');
  await app.openFiles({ 'rival.patch': mailOf('[PATCH] From a file', DIFF) });
  await expect(page.getByRole('heading', { name: '[PATCH] From a file' })).toBeVisible();
});

test('a patch meets the tree on the disk, without the edits of the workspace', async ({ app, page }, info) => {
  await app.giveFolder(writeFolder(info.outputPath('linux'), { ...KERNEL_FILES, [`${DTS}/drive.dts`]: BOARD }));
  await app.pick('drive.dts');
  await app.setText(BOARD.replace('pru1_0', 'pru0_0'));
  await app.openFiles({ 'rival.patch': DIFF });
  await expect(answerOn(page).getByRole('list', { name: 'Introduced' })).toContainText('pru1_0 already belongs');
});

test('a review takes the workspace’s kernel and silenced rules, says so, and follows a change to them', async ({
  app,
  page,
}) => {
  const uio = '/dts-v1/;\n#include <prudent/am62x.dtsi>\n&pruss { compatible = "ti,pruss-v2"; };\n';
  const patch = `--- /dev/null\n+++ b/${DTS}/uio.dts\n@@ -0,0 +1,3 @@\n${uio.replace(/^(?=.)/gm, '+')}`;
  await page.getByLabel('Kernel', { exact: true }).selectOption('mainline');
  await app.openFiles({ 'uio.patch': patch });
  await expect(answerOn(page).getByRole('list', { name: 'Introduced' })).toContainText('handed to the UIO driver');

  await page.getByRole('button', { name: 'Mainline', exact: true }).click();
  await page.getByRole('button', { name: 'Settings of this workspace' }).click();
  await page.getByLabel('Silenced rules').fill('dialect/');
  await page.getByRole('button', { name: 'Done' }).click();
  await app.mode('Review');
  await expect(page.getByRole('button', { name: 'Mainline · 1 silenced' })).toBeVisible();
  await expect(answerOn(page).getByRole('status')).toBeVisible();
  await expect(answerOn(page)).not.toContainText('handed to the UIO driver');
});
