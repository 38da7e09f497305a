import { board, marked } from '../marked';

marked('memories deleted by label', board('am335x', `/delete-node/ &pruss_mem; // <- error pru/missing-part`), {
  says: 'no memories node',
});

marked('cfg deleted by name', board('am62x', `&pruss { /delete-node/ cfg@26000; }; // <- error pru/missing-part`));

marked('clocks', board('am62x', `&pruss_cfg { /delete-node/ clocks; }; // <- error pru/missing-part`));

marked('iepclk-mux', board('am62x', `/delete-node/ &pruss_iepclk_mux; // <- error pru/missing-part`));

marked(
  'coreclk-mux on K3',
  board(
    'am62x',
    `
    &pruss_iepclk_mux { clocks = <&k3_clks 81 3>, <&k3_clks 81 0>; /delete-property/ assigned-clocks; /delete-property/ assigned-clock-parents; };
    /delete-node/ &pruss_coreclk_mux; // <- error pru/missing-part`,
  ),
);

marked(
  'the driver finds its children whatever their status',
  board(
    'am335x',
    `
    &pruss_mem { status = "disabled"; };
    &pruss_cfg { status = "disabled"; };`,
  ),
);

marked(
  'shared RAM',
  board(
    'am437x',
    `
    &pruss1_mem { reg = <0 0x2000>, <0x2000 0x2000>; // <~
      reg-names = "dram0", "dram1"; }; // <- error pru/missing-part`,
  ),
  { says: 'shared RAM' },
);

marked(
  'a name without its region',
  board('am335x', `&pruss_mem { reg = <0 0x2000>, <0x2000 0x2000>; }; // <- error pru/missing-part`),
);

marked('the second subsystem of AM437x has none', board('am437x', `&pruss0 { status = "okay"; };`));

marked(
  'unless it takes the first’s compatible',
  board('am437x', `&pruss0 { compatible = "ti,am4376-pruss1"; }; // <- error pru/missing-part`),
);

marked(
  'a core’s own firmware-name is the binding’s finding alone',
  board('am335x', `&pru0 { /delete-property/ firmware-name; }; // <- error binding/missing-property`),
);
