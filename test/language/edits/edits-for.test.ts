import { describe, expect, test } from 'vitest';
import { buildBinary } from '../../../src/analysis/binary';
import { numberIn, textsIn } from '../../../src/dts/values';
import { editsFor } from '../../../src/language/edits/edits-for';
import { FileStore } from '../../../src/source/file-store';
import { memoryHost } from '../../../src/source/memory-host';
import { analyseText } from '../../support/analyse';
import { textAfter } from './support';

const SOC = `#define FAST 2
#define ROUTE(event, host) event host host
/ {
	a: alpha {
		status = "disabled";
		speed = <FAST>, /* first */
			<(FAST + 1)>;
		route = <ROUTE(24, 2)>;

		b: beta {
		};
	};

	unlabelled {
		size = <1>;
	};
};
`;
const HEAD = '/dts-v1/;\n#include "soc.dtsi"\n';
const files = { 'soc.dtsi': SOC };

async function board(body, ...changes) {
  return (await textAfter(HEAD + body, changes, { files })).slice(HEAD.length);
}

function overlay(text, ...changes) {
  return textAfter(HEAD, changes, { files: { ...files, 'top.dtso': text }, overlays: ['top.dtso'] });
}

const set = (node, name, value) => ({ kind: 'set-property', node, name, value });
const item = (node, name, index, text) => ({ kind: 'set-item', node, name, index, text });
const remove = (node, name) => ({ kind: 'delete-property', node, name });
const rename = (node, name, newName) => ({ kind: 'rename-property', node, name, newName });
const add = (parent, node) => ({ kind: 'add-node', parent, node });
const cut = (node) => ({ kind: 'delete-node', node });
const enable = set('/alpha', 'status', '"okay"');

describe('in the user’s own statements', () => {
  test('only the characters that differ are touched', async () => {
    const text = `${HEAD}&a {\n\tsize  =  <10 20>; // bytes\n};\n`;
    const edits = editsFor([item('/alpha', 'size', 1, '25')], await analyseText(text, { files }));
    const start = text.indexOf('20') + 1;
    expect(edits).toEqual([{ file: 'board.dts', start, end: start + 1, text: '5' }]);
  });

  test('a value that is already right needs no edit', async () => {
    const analysis = await analyseText(HEAD, { files });
    expect(editsFor([set('/alpha', 'status', '"disabled"'), item('/alpha', 'speed', 0, '2')], analysis)).toEqual([]);
  });

  test('a new property goes before a last status and before children', async () => {
    expect(await board('&a {\n\tx; /* x */\n\tstatus = "okay";\n\n\tc {\n\t};\n};\n', set('/alpha', 'y', true))).toBe(
      '&a {\n\tx; /* x */\n\ty;\n\tstatus = "okay";\n\n\tc {\n\t};\n};\n',
    );
    expect(await board('&a {\n\tc {\n\t};\n};\n', set('/alpha', 'y', true))).toBe('&a {\n\ty;\n\n\tc {\n\t};\n};\n');
  });

  test('one-line and empty blocks', async () => {
    expect(await board('&a { x; };\n', enable)).toBe('&a { x; status = "okay"; };\n');
    expect(await board('&a { };\n', enable)).toBe('&a {\n\tstatus = "okay";\n};\n');
    expect(await board('&a {\n\t/* soon */\n};\n', enable)).toBe('&a {\n\t/* soon */\n\tstatus = "okay";\n};\n');
  });

  test('new text follows the file’s indentation', async () => {
    const node = { name: 'n', label: 'n', properties: { p: '<1>,\n<2>' }, children: [{ name: 'm', properties: {} }] };
    expect(await board('/ {\n  x;\n};\n', add('/', node), enable)).toBe(
      '/ {\n  x;\n\n  n: n {\n    p = <1>,\n        <2>;\n\n    m {\n    };\n  };\n};\n\n&a {\n  status = "okay";\n};\n',
    );
  });

  test('a long value is wrapped under its first entry', async () => {
    const name = `"${'x'.repeat(50)}"`;
    expect(await board('', set('/alpha', 'firmware-name', `${name}, ${name}`))).toContain(`${name},\n\t\t\t${name};`);
  });

  test('a half-typed value is replaced', async () => {
    expect(await board('&a {\n\tsize = <1 NOPE>;\n};\n', set('/alpha', 'size', '<2>'))).toBe(
      '&a {\n\tsize = <2>;\n};\n',
    );
  });

  test('a rename keeps continued lines aligned', async () => {
    expect(await board('&a {\n\tprus = <1>, /* one */\n\t       <2>;\n};\n', rename('/alpha', 'prus', 'ti,prus'))).toBe(
      '&a {\n\tti,prus = <1>, /* one */\n\t\t  <2>;\n};\n',
    );
  });

  test('a deletion takes the line, its comment and a block left empty', async () => {
    expect(await board('&a {\n\tx; // why\n\ty;\n};\n', remove('/alpha', 'x'))).toBe('&a {\n\ty;\n};\n');
    expect(await board('\n&a {\n\tx;\n};\n', remove('/alpha', 'x'))).toBe('');
  });

  test('a deleted node takes its later blocks along', async () => {
    expect(await board('/ {\n\tx;\n\n\tn: n {\n\t};\n};\n\n&n {\n\ty;\n};\n', cut('/n'))).toBe('/ {\n\tx;\n};\n');
  });

  test('several changes to one node build on each other', async () => {
    const changes = [
      add('/', { name: 'n', properties: { p: '<1 2>' } }),
      rename('/n', 'p', 'q'),
      item('/n', 'q', 0, '3'),
    ];
    expect(await board('', ...changes, set('/n', 'r', true))).toBe('\n/ {\n\tn {\n\t\tq = <3 2>;\n\t\tr;\n\t};\n};\n');
  });
});

describe('in a node of an included file', () => {
  test('one block takes all the changes', async () => {
    expect(await board('', enable, set('/alpha', 'x', '<1>'))).toBe('\n&a {\n\tstatus = "okay";\n\tx = <1>;\n};\n');
  });

  test('a node with no label is named by path', async () => {
    expect(await board('', set('/unlabelled', 'size', '<2>'))).toBe('\n&{/unlabelled} {\n\tsize = <2>;\n};\n');
  });

  test('a block that a later include overrides is not reused', async () => {
    const text = `${HEAD}&a {\n\tx;\n};\n#include "late.dtsi"\n`;
    const late = { ...files, 'late.dtsi': '&a { status = "fail"; };' };
    expect(await textAfter(text, [enable], { files: late })).toBe(`${text}\n&a {\n\tstatus = "okay";\n};\n`);
  });

  test('a copied value keeps its macros and comments', async () => {
    expect(await board('', item('/alpha', 'speed', 1, '7'))).toBe(
      '\n&a {\n\tspeed = <FAST>, /* first */\n\t\t<7>;\n};\n',
    );
  });

  test('a macro that has changed its meaning is worked out', async () => {
    const body = '#undef FAST\n#define FAST 9\n';
    expect(await board(body, item('/alpha', 'speed', 1, '7'))).toBe(`${body}\n&a {\n\tspeed = <2>, <7>;\n};\n`);
  });

  test('a macro of several cells is written out only where it must be', async () => {
    expect(await board('', item('/alpha', 'route', 0, '25'))).toContain('route = <ROUTE(25, 2)>;');
    expect(await board('', item('/alpha', 'route', 2, '3'))).toContain('route = <24 2 3>;');
  });

  test('a statement that a macro made is overridden', async () => {
    const body = '#define NODE(name) name: name { size = <1 2>; }\n/ {\n\tNODE(n);\n};\n';
    expect(await board(body, item('/n', 'size', 1, '3'))).toBe(`${body}\n&n {\n\tsize = <1 3>;\n};\n`);
  });

  test('deletions', async () => {
    expect(await board('&a {\n\tstatus = "okay";\n};\n', remove('/alpha', 'status'))).toContain(
      '&a {\n\t/delete-property/ status;\n};\n',
    );
    expect(await board('', cut('/alpha/beta'))).toBe('\n/delete-node/ &b;\n');
    expect(await board('', rename('/unlabelled', 'size', 'length'))).toBe(
      '\n&{/unlabelled} {\n\tlength = <1>;\n\t/delete-property/ size;\n};\n',
    );
  });

  test('a property takes the place of its deletion', async () => {
    expect(await board('&a {\n\t/delete-property/ status;\n};\n', enable)).toBe('&a {\n\tstatus = "okay";\n};\n');
  });
});

describe('in an overlay', () => {
  const PLUGIN = '/dts-v1/;\n/plugin/;\n';

  test('with &label blocks', async () => {
    expect(await overlay(PLUGIN, enable, add('/', { name: 'n', properties: {} }))).toBe(
      `${PLUGIN}\n&a {\n\tstatus = "okay";\n};\n\n&{/} {\n\tn {\n\t};\n};\n`,
    );
  });

  test('with fragments', async () => {
    const fragment = (number, target, line) =>
      `\tfragment@${number} {\n\t\t${target};\n\n\t\t__overlay__ {\n\t\t\t${line}\n\t\t};\n\t};\n`;
    const before = `${PLUGIN}/ {\n${fragment(0, 'target = <&b>', 'x;')}};\n`;
    expect(await overlay(before, set('/alpha/beta', 'y', true), enable)).toBe(
      `${PLUGIN}/ {\n${fragment(0, 'target = <&b>', 'x;\n\t\t\ty;')}\n${fragment(1, 'target = <&a>', 'status = "okay";')}};\n`,
    );
  });

  test('the base’s macros are out of reach', async () => {
    expect(await overlay(PLUGIN, item('/alpha', 'speed', 1, '7'))).toContain('speed = <2>, <7>;');
  });

  test('nothing of the base can be deleted', async () => {
    await expect(overlay(PLUGIN, remove('/alpha', 'status'))).rejects.toThrow('An overlay cannot delete status');
    await expect(overlay(PLUGIN, cut('/alpha'))).rejects.toThrow('An overlay cannot delete /alpha');
  });
});

describe('in a fragment', () => {
  const fragment = (text, ...changes) => textAfter(text, changes, { soc: 'am64x' });
  const core = async () => (await analyseText('', { soc: 'am64x' })).tree.byLabel.get('pru0_0').path;
  const disable = async () => set(await core(), 'status', '"disabled"');
  const BLOCK = '&pru0_0 {\n\tstatus = "disabled";\n};\n';

  test('an empty file', async () => {
    expect(await fragment('', await disable())).toBe(BLOCK);
    expect(await fragment('', add('/', { name: 'n', properties: {} }))).toBe('/ {\n\tn {\n\t};\n};\n');
  });

  test('a bare node', async () => {
    expect(await fragment('n {\n\tx;\n};', set('/n', 'y', true), await disable())).toBe(
      `n {\n\tx;\n\ty;\n};\n\n${BLOCK}`,
    );
  });

  test('bare properties, the last without its semicolon', async () => {
    expect(await fragment('x;\ny = <1> // one', set('/fragment', 'z', true))).toBe('x;\ny = <1>; // one\nz;');
  });

  test('new lines take the prefix of a mail', async () => {
    expect(await fragment('> +\tn {\n> +\t\tx;\n> +\t};\n', set('/n', 'y', true), await disable())).toBe(
      '> +\tn {\n> +\t\tx;\n> +\t\ty;\n> +\t};\n> +\n> +\t&pru0_0 {\n> +\t\tstatus = "disabled";\n> +\t};\n',
    );
  });

  test('a block goes before an end that is cut short', async () => {
    expect(await fragment('n {\n\tx;\n', set('/n', 'y', true), await disable())).toBe(`${BLOCK}\nn {\n\tx;\n\ty;\n`);
  });
});

test('a DTB is edited as the source that it is shown as', async () => {
  const built = await buildBinary(new FileStore(memoryHost(new Map([['a.dts', `/dts-v1/;\n${SOC}`]]))), {
    board: 'a.dts',
  });
  const text = await textAfter(built.bytes, [enable, item('/unlabelled', 'size', 0, '5')], { board: 'a.dtb' });
  const { byPath } = (await analyseText(text)).tree;
  expect(textsIn(byPath.get('/alpha'), 'status')).toEqual(['okay']);
  expect(numberIn(byPath.get('/unlabelled'), 'size')).toBe(5);
  expect(byPath.get('/alpha').blocks).toHaveLength(1);
});

describe('refusals say why', () => {
  test.each([
    [set('/nowhere', 'x', true), 'The tree has no node /nowhere'],
    [item('/alpha', 'speed', 5, '1'), 'has no item 6'],
    [item('/alpha', 'missing', 0, '1'), 'has no property missing'],
    [add('/', { name: 'alpha', properties: {} }), 'already has a node /alpha'],
    [add('/', { name: 'n', label: 'a', properties: {} }), 'The label a is already in use'],
    [set('/alpha', 'x', '<UNKNOWN>'), /Cannot set x of \/alpha: .*UNKNOWN/],
    [cut('/'), 'root node'],
    [{ kind: 'replace-text', span: { file: '<built-in>/socs/am64x.dtsi', start: 0, end: 0 }, text: '' }, 'built in'],
  ])('%j', async (change, reason) => {
    await expect(board('', change)).rejects.toThrow(reason);
  });
});
