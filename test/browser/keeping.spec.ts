import { App, expect, test } from './support/app';

const NODE = 'encoder {\n\tti,prus = <&pru0_0>;\n};\n';

const workspaceButton = (page, name) => page.getByRole('button', { name: `Workspace: ${name}`, exact: true });
const stored = (page) => expect(page.locator('[data-save=saved]')).toBeVisible();

/** Makes each write to IndexedDB fail as on a full disk, until the page is loaded again or `free` is called. */
async function fillDisk(page) {
  const put = await page.evaluateHandle(() => IDBObjectStore.prototype.put);
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('No room', 'QuotaExceededError');
    };
  });
  return { free: () => page.evaluate((real) => void (IDBObjectStore.prototype.put = real), put) };
}

test('a reload straight after a keystroke, a share link and a zip each restore the work', async ({ app, page }) => {
  await app.newWorkspace({ name: 'Mine', soc: 'am65x', text: NODE });
  await app.append('// last words');
  await page.reload();
  expect(await app.text()).toBe(`${NODE}// last words`);

  const zip = await app.download('Workspace as a zip');
  const link = await app.shareLink();
  await app.append(', and more');

  await page.goto('about:blank');
  await app.open(link);
  await expect(workspaceButton(page, 'Mine (shared)')).toBeVisible();
  await expect(page.getByLabel('SoC', { exact: true })).toHaveValue('am65x');
  expect([await app.text(), page.url()]).toEqual([`${NODE}// last words`, app.url]);

  await app.menu(/^Workspace:/, /^Mine/);
  await expect(app.editor).toContainText('and more');
  await app.openFiles({ [zip.name]: zip.bytes });
  await expect(app.editor).not.toContainText('and more');
  expect(await app.text()).toBe(`${NODE}// last words`);

  await page.goto(link.slice(0, -20));
  await expect(page.getByText('This share link is damaged')).toBeVisible();
});

test('two tabs follow each other, and keep both versions when they clash', async ({ app, page, context }) => {
  await app.newWorkspace({ name: 'Mine', text: NODE });
  await stored(page);
  const other = new App(await context.newPage(), app.url);
  await other.open();
  await other.append('// from the second');
  await expect(app.editor).toContainText('from the second');

  const disk = await fillDisk(page);
  await app.append(', first again');
  await expect(page.getByText('its storage is full')).toBeVisible();
  await other.append(', second again');
  await stored(other.page);
  await disk.free();
  await expect(workspaceButton(page, 'Mine (this tab)')).toBeVisible();
  expect(await app.text()).toBe(`${NODE}// from the second, first again`);
  await app.menu(/^Workspace:/, /^Mine/);
  await expect(app.editor).toContainText('second again');
});

test('edits that the database refused come back after the tab is closed', async ({ app, page, context }) => {
  await app.newWorkspace({ name: 'Mine', text: NODE });
  await fillDisk(page);
  await app.append('// not stored');
  await expect(page.getByText('Not kept in this browser')).toBeVisible();
  await page.goto('about:blank');

  const next = new App(await context.newPage(), app.url);
  await next.open();
  expect(await next.text()).toBe(`${NODE}// not stored`);

  await next.menu(/^Workspace:/, 'Delete');
  await next.page.getByRole('button', { name: 'Delete', exact: true }).click();
  await expect(next.editor).not.toContainText('not stored');
  await next.page.reload();
  await expect(next.editor).toContainText('/dts-v1/');
});
