import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import pc from 'picocolors';
import { afterAll, expect, test } from 'vitest';
import { reviewInputs } from '../../src/analysis/review';
import { builtInBindings } from '../../src/analysis/binding-sources';
import { reviewAsMarkdown, reviewAsReplies } from '../../src/analysis/review-reports';
import { reviewAsJson, reviewAsText } from '../../src/cli/review-report';
import { confinedTo } from '../../src/cli/review-tree';
import { diffOf, DTS, mailOf } from './mails';
import { consumer, edit, faultsOf, reviewOf, TREE } from './tree';

const folder = mkdtempSync(join(tmpdir(), 'prudent-review-'));
const root = join(folder, 'linux');
const SECRET = '/ { hidden-words = <&hidden_words>; };\n';
const onDisk = { ...TREE, '../outside/secret.dtsi': SECRET, '.git/secret.dtsi': SECRET };
for (const [path, text] of Object.entries(onDisk)) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}
symlinkSync(join(folder, 'outside'), join(root, DTS, 'door'));
symlinkSync(join(folder, 'outside/secret.dtsi'), join(root, DTS, 'link.dtsi'));
symlinkSync(join(root, DTS), join(root, DTS, 'loop'));
afterAll(() => rmSync(folder, { recursive: true }));

const reviewOnDisk = (content) =>
  reviewInputs([{ name: 'patch', content }], {
    tree: { host: confinedTo(root), root },
    bindings: async () => builtInBindings(),
  });
const appended = (text) => diffOf(`${DTS}/plain.dts`, TREE[`${DTS}/plain.dts`], `${TREE[`${DTS}/plain.dts`]}${text}\n`);

const ways = [
  join(folder, 'outside/secret.dtsi'),
  '../../../../../../outside/secret.dtsi',
  '../../../../../.git/secret.dtsi',
  'door/secret.dtsi',
  'link.dtsi',
];
test.each(ways)('an include of %s finds nothing', async (path) => {
  for (const line of [`#include "${path}"`, `/include/ "${path}"`, `/ { blob = /incbin/("${path}"); };`]) {
    const review = await reviewOnDisk(appended(line));
    expect(faultsOf(review.introduced)).toEqual(['syntax/include-not-found']);
    expect(JSON.stringify(review)).not.toContain('hidden');
  }
});

test.each([...ways.slice(0, 1), '../outside/secret.dtsi', '.git/secret.dtsi', `${DTS}/link.dtsi`])(
  'a patch to %s reads nothing',
  async (path) => {
    const renamed = `diff --git a/${path} b/${DTS}/new.dts\nrename from ${path}\nrename to ${DTS}/new.dts\n`;
    for (const patch of [diffOf(path, 'a\n', 'b\n'), renamed]) {
      const review = await reviewOnDisk(patch);
      expect(review.patches[0].status).toBe('does-not-apply');
      expect(JSON.stringify(review)).not.toContain('hidden');
    }
  },
);

test('a link that the patch creates is not followed', async () => {
  const link = diffOf(`${DTS}/new.dtsi`, undefined, ways[0]).replace('---', 'new file mode 120000\n---');
  const review = await reviewOnDisk(link + appended('#include "new.dtsi"'));
  expect(review.patches[0].unchecked[0].reason).toMatch(/symbolic link/);
  expect(faultsOf(review.introduced)).toEqual(['syntax/include-not-found']);
});

test('a patch’s text stays text in every form', async () => {
  const markup = '\x1b[2J <img src=x> [a](http://example.com) @everyone ```\u202e';
  const node = consumer('rival', 'pru1_0').replace('<&pru1_0>;', `$& /* ${markup} */`);
  const review = await reviewOf(mailOf(`[PATCH] ${markup}`, edit(`${DTS}/meter.dts`, '};\n};', `};\n${node}};`)));
  const markdown = reviewAsMarkdown(review);
  for (const text of [
    reviewAsText(review, pc.createColors(false)),
    reviewAsJson(review),
    reviewAsReplies(review),
    markdown,
  ]) {
    expect(text).toContain('img src');
    expect([...text].filter((char) => char === '\x1b' || char === '\u202e')).toEqual([]);
  }
  const outsideCode = markdown.replace(/\\./g, '').replace(/(`+)[^]*?\1/g, '');
  expect(outsideCode).not.toMatch(/[<>[\]@`]|http/);
});
