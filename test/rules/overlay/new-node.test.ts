import { board, marked } from '../marked';

const base = board('am335x');
const HEAD = '/dts-v1/; /plugin/;';

marked(
  'a unit address from another kernel',
  `
    ${HEAD}
    &pruss { pru@4a334000 { // <- warning overlay/new-node
      status = "disabled"; }; }; // <~`,
  { base },
);

marked(
  'nested nodes give one finding',
  `
    ${HEAD}
    &ocp { soc-bus { status = "okay"; // <- warning overlay/new-node
      inner { status = "okay"; }; }; };`,
  { base },
);

marked(
  'the right name',
  `
    ${HEAD}
    &pruss { pru@34000 { status = "disabled"; }; };`,
  { base },
);

marked(
  'a new node with more in it',
  `
    ${HEAD}
    &{/} { a { compatible = "example,a"; status = "okay"; }; };`,
  { base },
);

marked('a board may have such a node', board('am335x', `/ { spare { status = "disabled"; }; };`));
