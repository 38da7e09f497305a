import { expect, test } from './support/app';

const CONSUMER = `encoder {
	compatible = "acme,encoder";
	ti,prus = <&pru0_0>;
	ti,pruss-gp-mux-sel = <1>;
	acme,rate = <400>;
};
`;

test.beforeEach(async ({ app }) => {
  await app.newWorkspace({ soc: 'am64x', text: CONSUMER });
  await app.tab('Bindings');
  await app.editor.getByText('acme,rate').click();
});

test('a built-in binding is edited, and the board’s finding appears and goes', async ({ app, page }) => {
  await expect(app.faults).toHaveCount(0);
  await expect(page.getByRole('row', { name: /^set ti,prus / })).toContainText('required');
  expect(await app.accessibilityFaults()).toEqual([]);

  await page.getByRole('button', { name: 'Edit ti,pru-consumer.yaml' }).first().click();
  await expect(app.editor).toContainText('$id');
  const original = await app.text();
  await app.setText(original.replace(/enum: \[0, 1, /, 'enum: [0, '));
  await expect(app.faults.filter({ hasText: 'board.dts' })).toContainText(/ti,pruss-gp-mux-sel must be 0, 2.*not 1/);

  await app.setText(original);
  await expect(app.faults).toHaveCount(0);
});

test('a drafted binding checks its node and itself, and its markup stays text', async ({ app, page }) => {
  await page.getByRole('button', { name: 'Draft a binding from this node' }).click();
  await expect(app.editor).toContainText('acme,encoder.yaml#');
  await app.settled();
  await expect(page.getByRole('list', { name: 'Bindings of the node' })).toContainText('by compatible');
  await expect(app.faults).toHaveCount(0);

  const draft = await app.text();
  const described = (keyword: string) =>
    draft.replace(
      'description: What acme,rate is for.',
      `description: <img src=x> in <b>hertz</b>\n    ${keyword}: 100`,
    );
  await app.setText(described('maximun'));
  await expect(app.faults).toHaveText([/maximun is not a schema keyword/]);

  await app.setText(described('maximum'));
  await expect(app.faults).toHaveText([/acme,rate must be at most 100, not 400/, /must be at most 100/]);
  const row = page.getByRole('row', { name: /acme,rate/ });
  await expect(row).toContainText('<img src=x> in <b>hertz</b>');
  await expect(row.locator('b, img')).toHaveCount(0);
});
