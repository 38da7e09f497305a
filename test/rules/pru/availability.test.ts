import { expect, test } from 'vitest';
import { icssgBoard } from '../boards';
import { board, expectMarked, marked } from '../marked';

marked(
  'a disabled core',
  board(
    'am335x',
    `
    &pru1 { status = "disabled"; }; // <~
    / { a { ti,prus = <&pru0>, <&pru1>; }; }; // <- error pru/unavailable`,
  ),
  { says: 'needs pru1, which is disabled' },
);

marked(
  'a disabled core that nobody needs',
  board(
    'am335x',
    `
    &pru1 { status = "disabled"; };
    / { a { ti,prus = <&pru0>; }; };`,
  ),
);

marked(
  'any status but "okay" and "ok" disables',
  board(
    'am335x',
    `
    / { a { ti,prus = <&pru0>, <&pru1>; }; }; // <~
    &pru0 { status = "ok"; };
    &pru1 { status = "reserved"; }; // <- error pru/unavailable`,
  ),
  { silenced: ['binding/'] },
);

marked(
  'a disabled wrapper takes cores and controller in one finding',
  board(
    'am335x',
    `
    &pruss_tm { status = "disabled"; }; // <~
    / { a { ti,prus = <&pru0>, <&pru1>; // <~
      interrupts-extended = <&pruss_intc 20 2 2>; }; }; // <- error pru/unavailable`,
  ),
  { says: 'but pruss_tm is disabled' },
);

marked(
  'the fix enables every node in the way',
  board(
    'am335x',
    `
    / { a { ti,prus = <&pru0>; }; };
    &pruss_tm { status = "disabled"; }; // <~
    &pru0 { status = "disabled"; }; // <- error pru/unavailable`,
  ),
);

marked(
  'a node that only listens needs the controller',
  board(
    'am64x',
    `
    / { a { interrupt-parent = <&icssg0_intc>; interrupts = <24 6 6>; }; }; // <~
    &icssg0_intc { status = "disabled"; }; // <- error pru/unavailable`,
  ),
);

marked('the cores’ own vrings do not', board('am64x', `&icssg0_intc { status = "disabled"; };`));

test.each(['iep0', 'iep1'])('Ethernet needs %s', async (iep) => {
  const [{ log }] = await expectMarked(
    icssgBoard(`&icssg1_${iep} { status = "disabled"; }; // <- error pru/unavailable`),
  );
  expect(log).toContain(`${iep} get failed`);
});

marked('its PHY', icssgBoard(`&phy0 { status = "disabled"; }; // <- error pru/unavailable`));

marked('the PHY’s bus', icssgBoard(`&icssg1_mdio { status = "disabled"; }; // <- error pru/unavailable`));

marked('and its SRAM', icssgBoard(`&oc_sram { status = "disabled"; }; // <- error pru/unavailable`));

marked(
  'but not the PHY of a disabled port, nor an enabled syscon',
  icssgBoard(`
    &port1 { phy-handle = <&phy1>; };
    &phy1 { status = "disabled"; };
    &icssg1_mii_rt { status = "disabled"; };`),
);

marked(
  'the UIO driver leaves no cores for consumers',
  board(
    'am335x',
    `
    / { a { ti,prus = <&pru0>; }; }; // <~
    &pruss { compatible = "ti,pruss-v2"; ti,pintc-offset = <0x20000>; interrupts = <20 21 22 23 24 25 26 27>; }; // <- error pru/unavailable`,
  ),
  { says: 'UIO' },
);

marked(
  '"okay" under a disabled wrapper, once for all parts',
  board(
    'am335x',
    `
    &pruss_tm { status = "disabled"; }; // <~
    &pruss { status = "okay"; }; // <~
    &pru0 { status = "okay"; }; // <- warning pru/parent-disabled`,
  ),
);

marked(
  'a core under its disabled subsystem',
  board(
    'am64x',
    `
    &pru0_0 { status = "okay"; }; // <~
    &icssg0 { status = "disabled"; }; // <- warning pru/parent-disabled`,
  ),
);

marked('a disabled subsystem whose parts say nothing', board('am64x', `&icssg0 { status = "disabled"; };`));

marked(
  'turning off a subsystem in use is one mistake, though a part said "okay" before',
  board(
    'am64x',
    `&icssg0_mdio { status = "okay"; };
    / { a { ti,prus = <&pru0_0>; }; };
    &icssg0 { status = "disabled"; }; // <- error pru/unavailable`,
  ),
);
