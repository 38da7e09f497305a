import { icssgBoard } from '../boards';
import { board, marked } from '../marked';

marked(
  'two values for one slice',
  board(
    'am64x',
    `
    / { a { ti,prus = <&pru0_1>, <&tx_pru0_1>; ti,pruss-gp-mux-sel = <1>, // <~
      <3>; }; }; // <- error pru/mux-slice`,
  ),
);

marked(
  'from two consumers',
  board(
    'j721e',
    `
    / {
      a { ti,prus = <&pru0_0>; ti,pruss-gp-mux-sel = <1>; }; // <~
      b { ti,prus = <&rtu0_0>; ti,pruss-gp-mux-sel = <(1 + 1)>; }; // <- error pru/mux-slice
    };`,
  ),
);

marked(
  'after the cores were changed',
  board(
    'am64x',
    `
    / { a: a { ti,prus = <&pru0_0>, <&pru0_1>; ti,pruss-gp-mux-sel = <1>, <3>; }; }; // <~
    &a { ti,prus = <&pru0_0>, <&rtu0_0>; }; // <- error pru/mux-slice`,
  ),
);

marked(
  'one odd value in Ethernet’s list',
  icssgBoard(`&eth { ti,pruss-gp-mux-sel = <2>, <2>, <2>, <2>, <2>, <0>; }; // <- error pru/mux-slice`),
);

marked(
  'each slice and each subsystem has its own',
  board('am64x', `/ { a { ti,prus = <&pru0_0>, <&pru0_1>, <&rtu1_0>; ti,pruss-gp-mux-sel = <1>, <3>, <0>; }; };`),
);

marked(
  'a core with no value leaves the field alone',
  board('am64x', `/ { a { ti,prus = <&pru0_0>; ti,pruss-gp-mux-sel = <1>; }; b { ti,prus = <&rtu0_0>; }; };`),
);

marked(
  'a value past 4 is the binding’s finding alone',
  board(
    'am64x',
    `/ { a { ti,prus = <&pru0_0>, <&rtu0_0>; ti,pruss-gp-mux-sel = <1>, <7>; }; }; // <- error binding/value`,
  ),
);

const SUPPORT = {
  am335x: { core: 'pru0', lacks: [1, 2, 3, 4] },
  am437x: { core: 'pru1_0', lacks: [2, 4] },
  am57xx: { core: 'pru1_0', lacks: [2] },
  k2g: { core: 'pru1_0', lacks: [4] },
  am62x: { core: 'pru0', lacks: [] },
  am64x: { core: 'pru0_0', lacks: [4] },
  am65x: { core: 'pru0_0', lacks: [4] },
  j721e: { core: 'pru0_0', lacks: [] },
};

for (const [soc, { core, lacks }] of Object.entries(SUPPORT)) {
  for (const value of [0, 1, 2, 3, 4]) {
    const mark = lacks.includes(value) ? '// <- warning pru/mux-unsupported' : '';
    marked(`mux ${value} on ${soc}`, `a { ti,prus = <&${core}>; ti,pruss-gp-mux-sel = <${value}>; }; ${mark}`, { soc });
  }
}
