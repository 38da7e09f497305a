import { expect, test } from 'vitest';
import { icssgBoard, icssmBoard, sr1Board } from '../boards';
import { board, expectMarked, marked } from '../marked';

marked('the subsystem is not a core', board('am335x', `/ { a { ti,prus = <&pruss>; }; }; // <- error pru/not-a-core`), {
  says: 'the whole subsystem',
});

marked(
  'nor is another of its parts, by path',
  board(
    'am64x',
    `/ { a { ti,prus = <&pru0_0>, <&{/bus@f4000/icssg@30000000/iep@2e000}>; }; }; // <- error pru/not-a-core`,
  ),
);

marked(
  'nor a number that no node has',
  board('am335x', `/ { a { ti,prus = <0x999>; }; }; // <- error pru/not-a-core`),
  { says: 'names no node' },
);

marked(
  'a bare phandle of a core is a core',
  board(
    'am335x',
    `
    &pru1 { phandle = <0x999>; };
    / { a { ti,prus = <0x999>; }; };`,
  ),
);

marked('a label from the rest of the board is not judged', `a { ti,prus = <&pru0>, <&somewhere>; };`, {
  soc: 'am335x',
});

marked(
  'a core twice in one list',
  board(
    'am335x',
    `
    / { a { ti,prus = <&pru0>, // <~
      <&pru0>; }; }; // <- error pru/already-claimed`,
  ),
  { says: 'stands twice' },
);

marked(
  'two consumers of one core, by macro and by path',
  board(
    'am335x',
    `
    #define CORE &pru0
    / {
      a { ti,prus = <CORE>; }; // <~
      b { ti,prus = <&{/ocp/interconnect@4a000000/segment@0/target-module@300000/pruss@0/pru@34000}>; }; // <- error pru/already-claimed
    };`,
  ),
);

marked('one core each', board('am335x', `/ { a { ti,prus = <&pru0>; }; b { ti,prus = <&pru1>; }; };`));

marked(
  'a consumer under a disabled node claims nothing',
  board('am335x', `/ { a { ti,prus = <&pru0>; }; cape { status = "disabled"; b { ti,prus = <&pru0>; }; }; };`),
);

marked(
  'the status that enables a rival is the main place',
  board(
    'am335x',
    `
    / {
      a { ti,prus = <&pru0>; }; // <~
      cape: cape { status = "disabled"; b { ti,prus = <&pru0>; }; }; // <~
    };
    &cape { status = "okay"; }; // <- error pru/already-claimed`,
  ),
);

marked(
  'so is the deletion of its status',
  board(
    'am335x',
    `
    / { a { ti,prus = <&pru0>; }; b: b { ti,prus = <&pru0>; status = "disabled"; }; }; // <~
    &b { /delete-property/ status; }; // <- error pru/already-claimed`,
  ),
);

marked(
  'several cores of one rival give one finding',
  icssgBoard(`
    / { a { ti,prus = <&pru1_0>, // <~
      <&rtu1_0>; }; }; // <- error pru/already-claimed`),
  { says: 'pru1_0 and rtu1_0 already belong to /ethernet' },
);

marked(
  'ICSSG Ethernet holds the slice of its disabled port',
  icssgBoard(`/ { a { ti,prus = <&pru1_1>; }; }; // <- error pru/already-claimed`),
);

marked('SR1.0 Ethernet does not', sr1Board(`/ { a { ti,prus = <&pru1_1>; }; };`));

marked(
  'nor does ICSSM Ethernet',
  icssmBoard(`
    &port1 { status = "disabled"; };
    / { a { ti,prus = <&pru2_1>; }; };`),
);

marked(
  'an IEP has one consumer',
  icssgBoard(`/ { clock { ti,iep = <&icssg1_iep1>; }; }; // <- error pru/already-claimed`),
);

marked('the other subsystem’s IEP is free', icssgBoard(`/ { clock { ti,iep = <&icssg0_iep1>; }; };`));

marked(
  'an overlay takes a core of its base',
  `
    /dts-v1/;
    /plugin/;
    &{/} { a { ti,prus = <&rtu1_1>; }; }; // <- error pru/already-claimed`,
  { base: icssgBoard() },
);

test('where Ethernet comes second, the fix moves the other consumer', async () => {
  const rival = '/ { a { ti,prus = <&pru1_0>; }; };\n';
  const text = icssgBoard()
    .replace('/ { eth:', `${rival}$&`)
    .replace('<&tx_pru1_1>;', '$& // <- error pru/already-claimed');
  const [{ fixes }] = await expectMarked(text);
  expect(fixes.map(({ title }) => title)).toEqual(['Use pru0_0', 'Disable a']);
});

test('the advice names the free cores of the same kind', async () => {
  const [finding] = await expectMarked(
    icssgBoard('/ { a { ti,prus = <&pru1_0>; }; }; // <- error pru/already-claimed'),
  );
  expect(finding.message).toBe('pru1_0 already belongs to /ethernet');
  expect(finding.related.map(({ message }) => message)).toEqual(['claimed here']);
  expect(finding.hint).toBe(
    'At boot, whichever driver probes second fails with -EBUSY. Free in ICSSG0: pru0_0, pru0_1.',
  );
});

marked(
  'cores under a misspelt subsystem give one finding',
  board(
    'am335x',
    `
    / { a { ti,prus = <&pru0>, <&pru1>; }; }; // <~
    &pruss { compatible = "ti,am3356-prus"; }; // <- error pru/not-a-core`,
  ),
  { silenced: ['binding/'] },
);

marked(
  'a reference without its brackets is one wrong entry, however long its path',
  board('am335x', `/ { a { ti,prus = &pru0; }; }; // <- error pru/not-a-core <- error binding/type`),
);
