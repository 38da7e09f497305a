import { expect, test } from './support/app';

/** Puts the cursor at a line and column, as Ctrl+G does; a tab counts as eight. */
async function goTo(page, place) {
  await page.getByRole('textbox', { name: /^Source of/ }).focus();
  await page.keyboard.press('Control+g');
  await page.keyboard.type(place);
  await page.keyboard.press('Enter');
}

async function accept(page, label) {
  await expect(page.locator('.suggest-widget .monaco-list-row.focused')).toContainText(label);
  await page.keyboard.press('Enter');
}

async function hoverAt(page, place) {
  await goTo(page, place);
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.press('ControlOrMeta+i');
  return page.locator('.monaco-hover:visible');
}

test('a consumer is written by completion, and its values explain themselves', async ({ app, page }) => {
  await app.newWorkspace({ soc: 'am64x', text: 'other {\n\tti,prus = <&pru0_0>;\n};\nencoder {\n\t\n};\n' });
  await goTo(page, '5:9');
  await page.keyboard.type('ti,pr');
  await accept(page, 'ti,prus');
  await expect(page.locator('.suggest-widget .monaco-list-row.focused')).toContainText('free');
  await page.keyboard.type('pru1_1');
  await accept(page, '&pru1_1');

  for (const [typed, property, value] of [
    ['ti,pruss-gp', 'ti,pruss-gp-mux-sel', '0 GPIO'],
    ['interrupt-par', 'interrupt-parent', '&icssg1_intc'],
    ['interrupts', 'interrupts', 'free event, channel and host'],
  ]) {
    await page.keyboard.press('End');
    await page.keyboard.press('Enter');
    await page.keyboard.type(typed);
    await accept(page, property);
    await accept(page, value);
  }
  await expect(app.editor).toContainText('pru1_1: GPIO');
  await expect(app.editor).toContainText(/event\s\d+,\schannel\s\d,\shost\s\d/);
  expect(await app.text()).toContain(
    '\tti,prus = <&pru1_1>;\n\tti,pruss-gp-mux-sel = <0>;\n\tinterrupt-parent = <&icssg1_intc>;\n',
  );
  await expect(app.faults).toHaveCount(0);

  await expect(await hoverAt(page, '5:23')).toContainText('iram at physical 0x300b8000');
  await page.keyboard.press('Escape');
  await page.keyboard.press('F2');
  await expect(page.locator('.monaco-editor-overlaymessage')).toContainText('belongs to the built-in am64x.dtsi');
  await page.keyboard.press('F12');
  await expect(page.getByRole('textbox', { name: /^Source of .*am64x\.dtsi/ })).toBeFocused();
});

test('a label is renamed across files, a file is formatted, and markup in a hover stays text', async ({
  app,
  page,
}) => {
  const markup = '<img src=x> [link](https://example.com) **bold**';
  await app.newWorkspace();
  await app.openFiles({
    'main.dts': `/dts-v1/;\n#include "soc.dtsi"\n&clk{example,note="${markup}" ; /* kept */\nrates=<1>,\n<2>;};`,
    'soc.dtsi': '/ {\n\tclk: clock {\n\t\tcompatible = "example,clock";\n\t};\n};\n',
    'clock.yaml': `$id: http://devicetree.org/schemas/clock.yaml#
properties:
  compatible: { const: 'example,clock' }
  example,note: { description: '${markup}' }
additionalProperties: true\n`,
  });
  await app.goToFile('main.dts');

  const hover = await hoverAt(page, '3:8');
  await expect(hover.locator('p', { hasText: markup })).toBeVisible();
  await expect(hover.locator('img, a, strong')).toHaveCount(0);
  await page.keyboard.press('Escape');

  await goTo(page, '3:3');
  await page.keyboard.press('F2');
  await page.locator('.rename-input').fill('osc');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Renamed in 2 places, across 2 files.')).toBeVisible();
  await expect(app.editor).toContainText('&osc');
  await page.keyboard.press(process.platform === 'linux' ? 'Control+Shift+i' : 'Shift+Alt+f');
  await expect(app.editor).toContainText('&osc {');
  expect(await app.text()).toBe(
    `/dts-v1/;\n#include "soc.dtsi"\n&osc {\n\texample,note = "${markup}"; /* kept */\n\trates = <1>,\n\t\t<2>;\n};\n`,
  );
  await app.goToFile('soc.dtsi');
  expect(await app.text()).toContain('osc: clock');
});

test('the merged tree is searched by keyboard, and leads to the source', async ({ app, page }) => {
  await app.newWorkspace({
    text: '/dts-v1/;\n#include <prudent/am64x.dtsi>\n&pru0_0 {\n\tfirmware-name = "mine.elf";\n};\n',
  });
  await app.tab('Tree');
  await page.getByRole('searchbox', { name: 'Search the merged tree' }).fill('&pru0_0 firmware');
  const rows = page.getByRole('tree', { name: 'Merged tree' }).getByRole('treeitem');
  await expect(rows).toHaveText([/pru@34000/, /"mine\.elf".*:4$/, /overridden.*am64x\.dtsi:\d+$/]);

  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('region', { name: 'Bindings of the selected node' })).toContainText('ti,pru-rproc.yaml');
  expect(await app.accessibilityFaults()).toEqual([]);
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('textbox', { name: /^Source of .*am64x\.dtsi/ })).toBeFocused();

  await page.getByRole('searchbox').fill('');
  await expect(rows.and(page.locator('[aria-selected=true]'))).toContainText('overridden');
});
