import { expect, test } from './support/app';

const inspectorOf = (page) => page.getByRole('region', { name: 'Inspector' });

test('an empty AM64x workspace becomes a clean two-core consumer, one undo step an action', async ({ app, page }) => {
  await app.newWorkspace({ soc: 'am64x' });
  const inspector = inspectorOf(page);

  await page.getByRole('button', { name: 'Add consumer' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('With an interrupt').uncheck();
  await dialog.getByLabel('Name').fill('encoder');
  await expect(dialog.getByLabel('What is written')).toContainText('encoder: encoder {');
  expect(await app.accessibilityFaults()).toEqual([]);
  await dialog.getByLabel('Name').press('Enter');

  await inspector.getByRole('button', { name: 'Add core' }).click();
  await page.getByRole('menuitem', { name: /^rtu0_0/ }).click();
  const firmware = inspector.getByLabel('Firmware of rtu0_0');
  await firmware.fill('filter.elf');
  await firmware.press('Enter');
  await expect(app.editor).toContainText('filter.elf');
  await expect(firmware).toBeFocused();
  await inspector.getByLabel('Slice 0 mux').selectOption({ label: 'EnDat (1)' });
  await inspector.getByRole('button', { name: 'Add interrupt' }).click();
  await inspector.getByLabel('Host of interrupt 1').selectOption('7');
  await expect(app.editor).toContainText('<24 6 7>');
  await app.settled();

  const written = `/ {
	encoder: encoder {
		compatible = "example,encoder";
		ti,prus = <&pru0_0>, <&rtu0_0>;
		firmware-name = "encoder-pru0_0.elf", "filter.elf";
		ti,pruss-gp-mux-sel = <1>, <1>;
		interrupt-parent = <&icssg0_intc>;
		interrupts = <24 6 7>;
		interrupt-names = "irq0";
	};
};
`;
  expect(await app.text()).toBe(written);
  await expect(app.faults).toHaveCount(0);
  expect(await app.accessibilityFaults()).toEqual([]);

  // Moving a core edits two lists, and the keyboard follows it.
  await inspector.getByRole('button', { name: 'Move pru0_0 down' }).press('Enter');
  await expect(inspector.getByLabel('Core 2')).toHaveValue(/pru@34000$/);
  await expect(inspector.getByRole('button', { name: 'Move pru0_0 down' })).toBeFocused();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(inspector.getByLabel('Core 1')).toHaveValue(/pru@34000$/);
  expect(await app.text()).toBe(written);

  // The button goes with its row, and the keyboard stays near.
  await inspector.getByRole('button', { name: 'Remove interrupt 1' }).press('Enter');
  await expect(inspector.getByRole('button', { name: 'Add interrupt' })).toBeFocused();
  await expect(app.editor).not.toContainText('interrupt');
  await inspector.getByRole('button', { name: 'Undo' }).click();
  await expect(inspector.getByLabel('Event of interrupt 1')).toHaveValue('24');
  expect(await app.text()).toBe(written);
});

test('a node of a built-in file is changed by a block in the user’s file', async ({ app, page }) => {
  const board = '/dts-v1/;\n#include <prudent/am64x.dtsi>\n';
  await app.newWorkspace({ text: board });
  await page.getByRole('region', { name: 'Views' }).getByText('rtu0_1', { exact: true }).click();
  const inspector = inspectorOf(page);
  await expect(inspector).toContainText('drivers/remoteproc/pru_rproc.c');

  await inspector.getByLabel('Firmware').fill('mine.elf');
  await inspector.getByRole('switch', { name: 'Enabled' }).click();
  await expect(app.editor).toContainText('"disabled"');
  expect(await app.text()).toBe(`${board}\n&rtu0_1 {\n\tfirmware-name = "mine.elf";\n\tstatus = "disabled";\n};\n`);
});

test('quick fixes mend a finding, show their snippet, and silence a rule', async ({ app, page }) => {
  async function quickFix(title) {
    await app.faults.first().getByRole('button', { name: /:\d+$/ }).first().click();
    await page.keyboard.press('ControlOrMeta+.');
    const action = page.locator('.action-widget').getByText(title).first();
    await action.waitFor();
    const { x, y } = await action.boundingBox();
    // Monaco ignores a click on its menu until the pointer has moved.
    await page.mouse.move(x + 4, y + 4, { steps: 2 });
    await action.click();
    await expect(app.faults).toHaveCount(0);
  }

  await app.newWorkspace({
    soc: 'am64x',
    text: 'a {\n\tti,prus = <&pru0_0>;\n};\n\nb {\n\tti,prus = <&pru0_0>; // ours\n};\n',
  });
  await quickFix(/pru0_1/);
  expect(await app.text()).toContain('ti,prus = <&pru0_1>; // ours');

  await app.setText('&pru0_0 {\n\tfirmware-name = "/lib/firmware/a.elf";\n};\n');
  await quickFix('Silence pru/firmware-path here');
  expect(await app.text()).toContain('prudent-ignore pru/firmware-path');

  await app.setText(
    '/dts-v1/;\n#include <prudent/am64x.dtsi>\n/ {\n\ta {\n\t\tprus = <&pru0_0>;\n\t\tti,pru-interrupt-map = <0 27 0 0>;\n\t};\n};\n',
  );
  await quickFix(/Convert/);
  await page.getByRole('dialog').getByRole('button', { name: 'Copy' }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('.pru_irq_map');
});

test('several faults are all in sight, and a fix from the list is undone by keyboard', async ({ app, page }) => {
  const text = 'app {\n\tti,prus = <&pru0_0>, <&pru0_1>;\n\tti,pruss-gp-mux-sel = <7>, <9>;\n};\n';
  await app.newWorkspace({ soc: 'am64x', text });
  await expect(app.faults.nth(1)).toBeInViewport();
  await app.faults.first().getByRole('button', { expanded: false }).click();
  await app.faults.first().getByRole('button', { name: 'Use 2 (MII)' }).click();
  await expect(app.faults).toHaveCount(1);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.faults).toHaveCount(2);
});

test('a node that the diagram does not draw takes no room for an inspector', async ({ app, page }) => {
  await page.getByRole('button', { name: 'Use the whole width' }).click();
  await app.tab('Tree');
  await page.getByRole('treeitem', { name: /bus@/ }).first().click();
  await app.tab('Diagram');
  const strip = page.getByRole('region', { name: 'Inspector' });
  await expect(strip).toContainText('cores free');
  const [own, tools] = [await strip.boundingBox(), await page.getByLabel('Diagram tools').boundingBox()];
  expect(own.height).toBeLessThan(40);
  expect(tools.y).toBeGreaterThan(own.y);
});
