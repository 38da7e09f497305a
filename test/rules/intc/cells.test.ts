import { board, marked } from '../marked';

marked(
  'one-cell specifiers on a three-cell controller',
  board('am335x', `/ { a { interrupt-parent = <&pruss_intc>; interrupts = <20>, <22>; }; }; // <- error intc/cells`),
);

marked(
  'three of them, which read as one route',
  board(
    'am335x',
    `/ { a { interrupt-parent = <&pruss_intc>; interrupts = <20>, <21>, <22>; }; }; // <- error intc/cells`,
  ),
);

marked(
  'two cells each, as for a GPIO',
  board(
    'am335x',
    `/ { a { interrupt-parent = <&pruss_intc>; interrupts = <20 4>, <21 4>, <22 4>; }; }; // <- error intc/cells`,
  ),
);

marked(
  'a cell too many',
  board('am335x', `/ { a { interrupt-parent = <&pruss_intc>; interrupts = <20 2 2 4>; }; }; // <- error intc/cells`),
);

marked(
  'in interrupts-extended',
  board('am335x', `/ { a { interrupts-extended = <&pruss_intc 20>, <&pruss_intc 21>; }; }; // <- error intc/cells`),
);

marked(
  'beside another controller’s',
  board('am335x', `/ { a { interrupts-extended = <&intc 5>, <&pruss_intc 20 2 2>, <&intc 6>; }; };`),
);

marked(
  'odd brackets around a sound route',
  board('am335x', `/ { a { interrupt-parent = <&pruss_intc>; interrupts = <20>, <2 2 21>, <3 3>; }; };`),
);

marked(
  'a parent that is set later takes part',
  board(
    'am335x',
    `
    / { a: a { interrupt-parent = <&intc>; interrupts = <20>; }; }; // <~
    &a { interrupt-parent = <&pruss_intc>; }; // <- error intc/cells`,
  ),
);

marked(
  'three-cell specifiers on a one-cell controller',
  `a { interrupt-parent = <&pruss_intc>; interrupts = <21 2 2>, <22 3 3>; }; // <- error intc/cells`,
  { soc: 'am335x', kernel: 'ti-legacy' },
);

marked('three events in one pair of brackets', `a { interrupt-parent = <&pruss_intc>; interrupts = <21 22 23>; };`, {
  soc: 'am335x',
  kernel: 'ti-legacy',
});

marked(
  'a map with three cells a route',
  `a { prus = <&pru0>; ti,pru-interrupt-map = <21 2 2>, <22 3 3>; }; // <- error intc/cells`,
  { soc: 'am335x' },
);

marked(
  'a map that indexes past the list',
  `
    a { prus = <&pru1>; // <~
      ti,pru-interrupt-map = <0 21 2 2>,
        <1 22 3 3>; }; // <- error intc/map-index`,
  { soc: 'am335x' },
);

marked(
  'index 0 is the first listed, whichever core that is',
  `a { prus = <&pru1>; ti,pru-interrupt-map = <0 21 2 2>; };`,
  { soc: 'am335x' },
);
