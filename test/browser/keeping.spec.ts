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

test('a workspace stored in version 1 opens with the built-in files that it had open', async ({ app, page }) => {
  const openFiles = [
    '<built-in>/socs/am335x.dtsi',
    '<built-in>/socs/surroundings/am335x.dtsi',
    '<built-in>/include/dt-bindings/pinctrl/am33xx.h',
    '<built-in>/socs/ti-legacy/am335x.dtsi',
  ];
  const options = { board: 'board.dts', soc: 'am335x', kernel: 'ti-legacy' };
  const record = {
    version: 1,
    id: 'old',
    edition: '1',
    savedAt: 1,
    name: 'Old',
    files: [['board.dts', 'a { prus = <&pru0>; };']],
    originals: [],
    folders: [],
    options,
    tags: {},
    openFiles,
    activeFile: openFiles[3],
  };
  await stored(page);
  await page.evaluate(async (old) => {
    const opening = indexedDB.open('prudent');
    await new Promise((done) => (opening.onsuccess = done));
    const writing = opening.result.transaction('workspaces', 'readwrite');
    writing.objectStore('workspaces').put(old);
    await new Promise((done) => (writing.oncomplete = done));
  }, record);
  await app.menu(/^Workspace:/, /^Old/);
  await expect(app.editor).toContainText('PRUDENT_TI_LEGACY_AM335X_DTSI');
  await app.settled();
  await expect(app.faults).toHaveCount(0);
  for (const [index, text] of ['PRUDENT_AM335X_DTSI', 'PRUDENT_SURROUNDINGS_AM335X_DTSI', 'MUX_MODE0'].entries()) {
    await page.getByRole('navigation', { name: 'Open files' }).getByTitle(openFiles[index]).click();
    expect(await app.text()).toContain(text);
  }
});
