import { gzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { applyHunks } from '../../src/review/apply/apply-hunks';
import { readSeries } from '../../src/review/input/series';
import { diffOf, flattened, mailOf, quoted } from './mails';

const PATH = 'arch/arm/boot/dts/board.dts';
const BEFORE = '/ {\n\tleds {\n\t\tlabel = "a";\n\t};\n\n\tkeys {\n\t\tlabel = "b";\n\t\tcode = <1>;\n\t};\n};\n';
const AFTER = BEFORE.replace(
  '\tkeys',
  '\tpru@34000 {\n\t\tfirmware-name = "ti-pruss/a-rather-long-name.elf", "ti-pruss/another-long-name.elf";\n\t};\n\n\tkeys',
);
const DIFF = diffOf(PATH, BEFORE, AFTER);
const MAIL = mailOf('[PATCH] Add a core', DIFF);

const read = (...contents) => readSeries(contents.map((content, index) => ({ name: `input-${index + 1}`, content })));
const subjectsOf = ({ patches }) => patches.map(({ subject }) => subject);
const encoded = (encoding, body) =>
  `Subject: =?utf-8?q?=5BPATCH=5D_Add_a_core?=\nContent-Transfer-Encoding: ${encoding}\n\n${body}`;
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&#34;');

describe('every form of one patch gives the same file', () => {
  const forms = {
    'git diff': DIFF,
    'plain diff': DIFF.replace(/^diff.*\n/, '').replace(/^(---|\+\+\+) .*/gm, '$&\t2026-01-02 03:04:05.000 +0000'),
    'git show': `commit 0123abcd\nAuthor: Patch author <author@example.com>\n\n    Add a core\n\n${DIFF}`,
    mail: MAIL,
    CRLF: MAIL.replaceAll('\n', '\r\n'),
    'UTF-16': Buffer.from(`\ufeff${MAIL}`, 'utf16le'),
    gzip: gzipSync(Buffer.from(MAIL)),
    base64: encoded('base64', Buffer.from(DIFF.replaceAll('\n', '\r\n')).toString('base64')),
    'quoted-printable': encoded(
      'quoted-printable',
      DIFF.replaceAll('=', '=3D').replace(/^ $/gm, '=20').replace('rather', 'ra=\nther'),
    ),
    attachment: `Subject: Fix\nContent-Type: multipart/mixed; boundary=b\n\n--b\n\nAttached.\n--b\nContent-Type: text/x-patch\nContent-Disposition: attachment\nContent-Transfer-Encoding: base64\n\n${Buffer.from(DIFF).toString('base64')}\n--b--\n`,
    'reply with comments': quoted(DIFF).replace('> +\t};', '\nWhy two?\n- and a dash\n\n$&'),
    'reply to a reply': `${quoted(quoted(DIFF))}\n> Why?\n\nBecause.\n`,
    'reply with a space too many': quoted(DIFF).replace(/^> {2}/gm, '>   '),
    'flowed reply': encoded(
      'quoted-printable\nContent-Type: text/plain; format=flowed',
      quoted(DIFF)
        .replace(/^> {2}/gm, '>   ')
        .replace(/ $/gm, '=20')
        .replace(' = ', ' =3D '),
    ),
    'reply with trailing context trimmed': quoted(DIFF.slice(0, DIFF.indexOf(' \tkeys'))).slice(0, -2) + '\nWhy?\n',
    'trailing spaces stripped': MAIL.replace(/ +$/gm, ''),
    'leading spaces stripped': MAIL.replace(/^ /gm, ''),
    'wrapped line': MAIL.replace('.elf", ', '.elf",\n'),
    'archive without indentation': flattened(MAIL),
    'archive with words after the hunk': `${flattened(DIFF)}Previous message: something else\n`,
    pipermail: `[PATCH] Add a core\nPatch author author at example.com\n\n${DIFF.replace('pru@', 'pru at ')}`,
    'saved page': `<html><body><pre>${escaped(MAIL).replace(/^\+.*/gm, '<span class="add">$&</span>')}</pre></body></html>`,
  };
  test.each(Object.entries(forms))('%s', async (_, content) => {
    const { patches } = await read(content);
    expect(patches.flatMap(({ files }) => files.map(({ path }) => path))).toEqual([PATH]);
    expect(applyHunks(BEFORE, patches[0].files[0])).toMatchObject({ text: AFTER, failures: [] });
  });

  test.each([' '.repeat(8), '\u00a0'.repeat(4)])('tabs turned into %j', async (spaces) => {
    const { patches } = await read(MAIL.replaceAll('\t', spaces));
    expect(applyHunks(BEFORE, patches[0].files[0]).text.replace(/^ +/gm, '').replaceAll('\t', '')).toBe(
      AFTER.replaceAll('\t', ''),
    );
  });
});

describe('a series', () => {
  const part = (tag, title) => mailOf(`[PATCH ${tag}] ${title}`, diffOf(`${title}.dts`, 'a\n', 'b\n'));
  const cover = (tag) => mailOf(`[PATCH ${tag}] The series`, '');

  test('is put in order, without its cover letter, replies and repeats', async () => {
    const reply = mailOf(
      'Re: [PATCH 1/2] one',
      `${quoted(part('1/2', 'one'))}\nTry this:\n${diffOf('other.dts', 'a\n', 'c\n')}`,
    );
    const series = await read(part('2/2', 'two') + reply + cover('0/2') + part('1/2', 'one'), part('2/2', 'two'));
    expect(subjectsOf(series)).toEqual(['[PATCH 1/2] one', '[PATCH 2/2] two']);
    expect(series).toMatchObject({ title: 'The series', remarks: ['Left out 1 reply.'] });
  });

  test('may be pasted as mails with no separators, whose headers are folded', async () => {
    const pasted = (mail) => mail.replace(/^From .*\n/, 'Received: from a\n\tby b\n').replace('] ', ']\n ');
    const { patches } = await read(pasted(part('2/2', 'two')) + pasted(part('1/2', 'one')));
    expect(patches.map(({ title, author }) => [title, author])).toEqual(
      ['one', 'two'].map((title) => [title, 'Patch author <author@example.com>']),
    );
  });

  test('takes the newest version, whole or of one patch', async () => {
    const first = part('1/2', 'one') + part('2/2', 'two');
    expect(subjectsOf(await read(first + part('v2 1/1', 'one')))).toEqual(['[PATCH v2 1/1] one']);
    expect(subjectsOf(await read(part('v2 2/2', 'two') + first))).toEqual(['[PATCH 1/2] one', '[PATCH v2 2/2] two']);
  });

  test('takes a missing patch from a reply, and names those that nothing holds', async () => {
    const series = await read(part('1/3', 'one') + mailOf('Re: [PATCH 2/3] two', `${quoted(part('2/3', 'two'))}\n`));
    expect(subjectsOf(series)).toEqual(['[PATCH 1/3] one', '[PATCH 2/3] two']);
    expect(series.remarks).toEqual(['The input lacks patch 3 of 3.']);
  });

  test('without numbers follows the names that git gave its files', async () => {
    const inputs = ['0002-b.patch', '0001-a.patch'].map((name) => ({ name, content: part('', name[5]) }));
    expect((await readSeries(inputs)).patches.map(({ title }) => title)).toEqual(['a', 'b']);
  });
});

test('tells new, deleted, renamed, binary and linked files apart', async () => {
  const { patches } = await read(
    diffOf('new.dts', undefined, 'a\n') +
      diffOf('old.dts', 'a\n', undefined) +
      'diff --git a/x.dts b/y.dts\nsimilarity index 100%\nrename from x.dts\nrename to y.dts\n' +
      'diff --git a/z.png b/z.png\nindex 1..2 100644\nBinary files a/z.png and b/z.png differ\n' +
      diffOf('link.dtsi', undefined, '/etc/hosts').replace('---', 'new file mode 120000\n---'),
  );
  expect(patches[0].files.map(({ kind, oldPath, path, special }) => [kind, oldPath, path, special])).toEqual([
    ['created', 'new.dts', 'new.dts', undefined],
    ['deleted', 'old.dts', 'old.dts', undefined],
    ['renamed', 'x.dts', 'y.dts', undefined],
    ['modified', 'z.png', 'z.png', 'binary'],
    ['created', 'link.dtsi', 'link.dtsi', 'symlink'],
  ]);
});

test.each([
  ['words', 'Looks good to me.\n', /Found no patch in input-1/],
  ['a large input', 'x'.repeat((16 << 20) + 1), /limit of 16 MiB/],
  ['a compression bomb', gzipSync(new Uint8Array(20 << 20), { level: 1 }), /limit of 16 MiB/],
  ['a cut gzip file', gzipSync(Buffer.from(MAIL)).slice(0, 60), /damaged gzip/],
  ['a far line', DIFF.replace(/@@ -\d+/, '@@ -99999999'), /at most 1,000,000 lines/],
  ['many mails', MAIL.repeat(2001), /at most 2,000 mails/],
])(
  'refuses %s',
  async (_, content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  },
  30_000,
);
